; Keeps recursion off the end of the stack. A call takes its first 8 KB for granted, which most never leave; then it asks
; the system, once, through the @inlay.stack.bounds of its platform.

define internal i64 @inlay.stack.pointer() alwaysinline #0 {
  %pointer = call ptr @llvm.stacksave()
  %address = ptrtoint ptr %pointer to i64
  ret i64 %address
}

define internal void @inlay.stack.begin(ptr %call) alwaysinline #0 {
  %here = call i64 @inlay.stack.pointer()
  %floor = sub i64 %here, 8192
  store i64 %floor, ptr %call, align 8
  ret void
}

; Whether the stack has room for so many bytes, and for a margin that takes small frames.
define internal i1 @inlay.stack.has(ptr %call, i64 %bytes) alwaysinline #0 {
  %here = call i64 @inlay.stack.pointer()
  %needed = sub i64 %here, %bytes
  %floor = load i64, ptr %call, align 8, !tbaa !7
  %has = icmp sge i64 %needed, %floor
  br i1 %has, label %yes, label %ask, !prof !8
yes:
  ret i1 true
ask:
  %reaches = call i1 @inlay.stack.reaches(ptr %call, i64 %needed)
  ret i1 %reaches
}

define internal i1 @inlay.stack.reaches(ptr %call, i64 %needed) cold noinline #0 {
  %asked.at = getelementptr inbounds %call, ptr %call, i32 0, i32 1
  %asked = load i64, ptr %asked.at, align 8
  %is.final = icmp ne i64 %asked, 0
  br i1 %is.final, label %no, label %ask
no:
  ret i1 false
ask:
  store i64 1, ptr %asked.at, align 8
  %here = call i64 @inlay.stack.pointer()
  %bounds = call { i64, i64 } @inlay.stack.bounds(i64 %here)
  %end = extractvalue { i64, i64 } %bounds, 0
  %top = extractvalue { i64, i64 } %bounds, 1
  %size = sub i64 %top, %end
  %height = sub i64 %here, %end
  %is.ours = icmp ult i64 %height, %size

  ; A stack with no limit counts as 1 GB. The margin is a quarter, from 48 to 512 KB: it also covers the four pages at
  ; the end that a JVM protects, of whatever size.
  %counted = call i64 @llvm.umin(i64 %size, i64 1073741824)
  %quarter = lshr i64 %counted, 2
  %at.least = call i64 @llvm.umax(i64 %quarter, i64 49152)
  %margin = call i64 @llvm.umin(i64 %at.least, i64 524288)
  %bottom = sub i64 %top, %counted
  %known = add i64 %bottom, %margin

  ; A stack that the system does not know, such as a coroutine's, is trusted for 32 KB in all.
  %granted = load i64, ptr %call, align 8
  %guessed = sub i64 %granted, 24576
  %floor = select i1 %is.ours, i64 %known, i64 %guessed
  store i64 %floor, ptr %call, align 8
  %reaches = icmp sge i64 %needed, %floor
  ret i1 %reaches
}
