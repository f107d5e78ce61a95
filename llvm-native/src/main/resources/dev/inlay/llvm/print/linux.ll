; These are weak, so the library needs no C library, and uses whichever the process has.
declare extern_weak ptr @pthread_self()
declare extern_weak i32 @pthread_getattr_np(ptr, ptr)
declare extern_weak i32 @pthread_attr_getstack(ptr, ptr, ptr)
declare extern_weak i32 @pthread_attr_destroy(ptr)
declare extern_weak i32 @getpid()
declare extern_weak i32 @gettid()

; The bounds of the first thread's stack never change, and are kept because glibc reads /proc to find them.
@inlay.first.end = internal global i64 0, align 8
@inlay.first.top = internal global i64 0, align 8

; The lowest address of this thread's stack and the one past its highest, or zeros.
define internal { i64, i64 } @inlay.stack.bounds(i64 %here) #0 {
entry:
  %attributes = alloca [128 x i8], align 16
  %end.at = alloca i64, align 8
  %size.at = alloca i64, align 8
  %first.top = load atomic i64, ptr @inlay.first.top acquire, align 8
  %first.end = load atomic i64, ptr @inlay.first.end monotonic, align 8
  %is.above = icmp uge i64 %here, %first.end
  %is.below = icmp ult i64 %here, %first.top
  %is.first = and i1 %is.above, %is.below
  br i1 %is.first, label %done, label %look
look:
  %can.ask = icmp ne ptr @pthread_getattr_np, null
  br i1 %can.ask, label %ask, label %done
ask:
  %thread = call ptr @pthread_self()
  %error = call i32 @pthread_getattr_np(ptr %thread, ptr %attributes)
  %is.told = icmp eq i32 %error, 0
  br i1 %is.told, label %told, label %done
told:
  call i32 @pthread_attr_getstack(ptr %attributes, ptr %end.at, ptr %size.at)
  call i32 @pthread_attr_destroy(ptr %attributes)
  %told.end = load i64, ptr %end.at, align 8
  %size = load i64, ptr %size.at, align 8
  %told.top = add i64 %told.end, %size
  %can.identify = icmp ne ptr @gettid, null
  br i1 %can.identify, label %identify, label %done
identify:
  %process = call i32 @getpid()
  %task = call i32 @gettid()
  %is.leader = icmp eq i32 %process, %task
  ; With no limit on it, the range that is reported reaches down to where other threads' stacks may come to lie.
  %is.bounded = icmp ule i64 %size, 1073741824
  %is.lasting = and i1 %is.leader, %is.bounded
  br i1 %is.lasting, label %keep, label %done
keep:
  store atomic i64 %told.end, ptr @inlay.first.end monotonic, align 8
  store atomic i64 %told.top, ptr @inlay.first.top release, align 8
  br label %done
done:
  %end = phi i64 [ %first.end, %entry ], [ 0, %look ], [ 0, %ask ],
                 [ %told.end, %told ], [ %told.end, %identify ], [ %told.end, %keep ]
  %top = phi i64 [ %first.top, %entry ], [ 0, %look ], [ 0, %ask ],
                 [ %told.top, %told ], [ %told.top, %identify ], [ %told.top, %keep ]
  %half = insertvalue { i64, i64 } zeroinitializer, i64 %end, 0
  %bounds = insertvalue { i64, i64 } %half, i64 %top, 1
  ret { i64, i64 } %bounds
}
