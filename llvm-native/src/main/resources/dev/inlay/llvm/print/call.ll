; The state of a call, and of the heaps and arrays that it was given.

%call = type {
  i64,  ; 0 floor: the stack is known to reach down to here
  i64,  ; 1 whether the system has been asked how far it does
  i32,  ; 2 status, for C
  i32,  ; 3 site, for Java
  ptr,  ; 4 where a fault puts the values that its message shows
  ptr   ; 5 what allocates when there is no room: as @inlay.allocate, and 0 if it cannot
}

; Generated classes outlive releases of the runtime, whose Spans fills this in: the fields cannot change.
%span = type {
  ptr,  ; 0 bytes
  i64,  ; 1 limit of a heap, or length of an array
  i64,  ; 2 capacity
  i64,  ; 3 base
  i64,  ; 4 whether it is read-only
  i64,  ; 5 the first span that lies in the same Java array, or -1 for native memory
  i64,  ; 6 its offset in that array
  ptr,  ; 7 in such a first span: the reference to the array
  ptr   ; 8 in such a first span: the elements, while they are held
}

; 0 until the processor has been asked, 1 for the baseline versions, 2 for the vector versions.
@inlay.level = internal global i32 0, align 4

define internal void @inlay.begin(ptr %call, ptr %shown, ptr %grow) alwaysinline #0 {
  store %call zeroinitializer, ptr %call, align 8
  %shown.at = getelementptr inbounds %call, ptr %call, i32 0, i32 4
  store ptr %shown, ptr %shown.at, align 8
  %grow.at = getelementptr inbounds %call, ptr %call, i32 0, i32 5
  store ptr %grow, ptr %grow.at, align 8
  call void @inlay.stack.begin(ptr %call)
  ret void
}

define internal void @inlay.fail(ptr %call, i32 %status, i32 %site) alwaysinline #0 {
  %status.at = getelementptr inbounds %call, ptr %call, i32 0, i32 2
  store i32 %status, ptr %status.at, align 4, !tbaa !7
  %site.at = getelementptr inbounds %call, ptr %call, i32 0, i32 3
  store i32 %site, ptr %site.at, align 4, !tbaa !7
  ret void
}

define internal void @inlay.show(ptr %call, i32 %index, i64 %word) alwaysinline #0 {
  %shown.at = getelementptr inbounds %call, ptr %call, i32 0, i32 4
  %shown = load ptr, ptr %shown.at, align 8, !tbaa !7
  %at = getelementptr inbounds i64, ptr %shown, i32 %index
  store i64 %word, ptr %at, align 8, !tbaa !1
  ret void
}

define internal i32 @inlay.status(ptr %call) alwaysinline #0 {
  %at = getelementptr inbounds %call, ptr %call, i32 0, i32 2
  %status = load i32, ptr %at, align 4
  ret i32 %status
}

define internal ptr @inlay.bytes(ptr %span) alwaysinline #0 {
  %bytes = load ptr, ptr %span, align 8, !tbaa !5
  ret ptr %bytes
}

define internal i64 @inlay.limit(ptr %span) alwaysinline #0 {
  %at = getelementptr inbounds %span, ptr %span, i32 0, i32 1
  %limit = load i64, ptr %at, align 8, !tbaa !3, !range !{i64 0, i64 u0x4000000000000000}
  ret i64 %limit
}

define internal void @inlay.set.limit(ptr %span, i64 %limit) alwaysinline #0 {
  %at = getelementptr inbounds %span, ptr %span, i32 0, i32 1
  store i64 %limit, ptr %at, align 8, !tbaa !3
  ret void
}

define internal i32 @inlay.length(ptr %span) alwaysinline #0 {
  %at = getelementptr inbounds %span, ptr %span, i32 0, i32 1
  %length = load i32, ptr %at, align 8, !tbaa !5, !range !{i32 0, i32 -2147483648}
  ret i32 %length
}

define internal i64 @inlay.base(ptr %span) alwaysinline #0 {
  %at = getelementptr inbounds %span, ptr %span, i32 0, i32 3
  %base = load i64, ptr %at, align 8, !tbaa !5
  ret i64 %base
}

define internal i1 @inlay.is.read.only(ptr %span) alwaysinline #0 {
  %at = getelementptr inbounds %span, ptr %span, i32 0, i32 4
  %flag = load i64, ptr %at, align 8, !tbaa !5
  %is = icmp ne i64 %flag, 0
  ret i1 %is
}

define internal void @inlay.prefetch(ptr %span, i64 %offset) alwaysinline #0 {
  %bytes = call ptr @inlay.bytes(ptr %span)
  %at = getelementptr i8, ptr %bytes, i64 %offset
  call void @llvm.prefetch(ptr %at, i32 0, i32 3, i32 1)
  ret void
}

define internal void @inlay.keep(i64 %value) alwaysinline #0 {
  call void asm sideeffect "", "r"(i64 %value) nounwind memory(inaccessiblemem: readwrite)
  ret void
}

; The offset of new bytes, or 0 if there is no room for them. No sum wraps: sizes are far below 2^63.
define internal i64 @inlay.allocate(ptr %call, ptr %span, i64 %bytes, i64 %align, i64 %reach) alwaysinline #0 {
  %limit = call i64 @inlay.limit(ptr %span)
  %slack = sub i64 %align, 1
  %past = add i64 %limit, %slack
  %mask = sub i64 0, %align
  %offset = and i64 %past, %mask
  %end = add i64 %offset, %bytes
  %capacity.at = getelementptr inbounds %span, ptr %span, i32 0, i32 2
  %capacity = load i64, ptr %capacity.at, align 8, !tbaa !5
  %fits = icmp ule i64 %end, %capacity
  %before = sub i64 %offset, 1
  %reached = icmp ult i64 %before, %reach
  %has.room = and i1 %fits, %reached
  br i1 %has.room, label %bump, label %ask, !prof !8
bump:
  call void @inlay.set.limit(ptr %span, i64 %end)
  ret i64 %offset
ask:
  %grow.at = getelementptr inbounds %call, ptr %call, i32 0, i32 5
  %grow = load ptr, ptr %grow.at, align 8, !tbaa !7
  %granted = call i64 %grow(ptr %call, ptr %span, i64 %bytes, i64 %align, i64 %reach) cold
  ret i64 %granted
}

; Takes back, and clears, all from the mark on. Bytes past the capacity are not ours to touch.
define internal void @inlay.release(ptr %span, i64 %mark) cold noinline #0 {
  %limit = call i64 @inlay.limit(ptr %span)
  %capacity.at = getelementptr inbounds %span, ptr %span, i32 0, i32 2
  %capacity = load i64, ptr %capacity.at, align 8, !tbaa !5
  %end = call i64 @llvm.umin(i64 %limit, i64 %capacity)
  %count = call i64 @llvm.usub.sat(i64 %end, i64 %mark)
  %bytes = call ptr @inlay.bytes(ptr %span)
  %first = getelementptr i8, ptr %bytes, i64 %mark
  call ptr @memset(ptr %first, i32 0, i64 %count)
  call void @inlay.set.limit(ptr %span, i64 %mark)
  ret void
}

; Without "no-builtins" LLVM turns loops into calls of the C library, and without "disable-tail-calls" it turns an
; endless recursion, which must fail, into an endless loop.
attributes #0 = { nounwind uwtable "no-builtins" "disable-tail-calls"="true" }

; Four kinds of memory that never overlap, so that a store to one keeps in registers what was loaded from the others.
!0 = !{!"inlay"}
!1 = !{!10, !10, i64 0}
!3 = !{!11, !11, i64 0}
!5 = !{!12, !12, i64 0}
!7 = !{!13, !13, i64 0}
!10 = !{!"data", !0, i64 0}
!11 = !{!"limit", !0, i64 0}
!12 = !{!"span", !0, i64 0}
!13 = !{!"call", !0, i64 0}

!8 = !{!"branch_weights", i32 2000, i32 1}
