declare ptr @pthread_self()
declare i64 @pthread_get_stackaddr_np(ptr)
declare i64 @pthread_get_stacksize_np(ptr)

; The lowest address of this thread's stack and the one past its highest.
define internal { i64, i64 } @inlay.stack.bounds(i64 %here) #0 {
  %thread = call ptr @pthread_self()
  %top = call i64 @pthread_get_stackaddr_np(ptr %thread)
  %size = call i64 @pthread_get_stacksize_np(ptr %thread)
  %end = sub i64 %top, %size
  %half = insertvalue { i64, i64 } zeroinitializer, i64 %end, 0
  %bounds = insertvalue { i64, i64 } %half, i64 %top, 1
  ret { i64, i64 } %bounds
}
