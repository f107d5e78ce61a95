; Passes between the header's inlay_heap and a span.

%heap = type { ptr, i64, i64, i8 }

@inlay.c.no.heap = private constant %heap zeroinitializer, align 8

; Describes a heap, which may be null, and gives its limit.
define internal i64 @inlay.c.open(ptr %span, ptr %given) #0 {
  %is.null = icmp eq ptr %given, null
  %heap = select i1 %is.null, ptr @inlay.c.no.heap, ptr %given
  %fields = load %heap, ptr %heap, align 8
  %bytes = extractvalue %heap %fields, 0
  %used = extractvalue %heap %fields, 1
  %claimed = extractvalue %heap %fields, 2
  %flag = extractvalue %heap %fields, 3
  %has.none = icmp eq ptr %bytes, null
  %most = select i1 %has.none, i64 0, i64 u0x1000000000000000
  %capacity = call i64 @llvm.umin(i64 %claimed, i64 %most)
  %limit = call i64 @llvm.umin(i64 %used, i64 %capacity)
  %is.read.only = icmp ne i8 %flag, 0
  %read.only = zext i1 %is.read.only to i64
  %room = select i1 %is.read.only, i64 0, i64 %capacity
  %base = ptrtoint ptr %bytes to i64
  %with.bytes = insertvalue %span zeroinitializer, ptr %bytes, 0
  %with.limit = insertvalue %span %with.bytes, i64 %limit, 1
  %with.room = insertvalue %span %with.limit, i64 %room, 2
  %with.base = insertvalue %span %with.room, i64 %base, 3
  %whole = insertvalue %span %with.base, i64 %read.only, 4
  store %span %whole, ptr %span, align 8
  ret i64 %limit
}

; A call that has allocated nothing writes nothing, so many threads can read through one inlay_heap.
define internal void @inlay.c.close(ptr %span, ptr %heap, i64 %before) alwaysinline #0 {
  %limit = call i64 @inlay.limit(ptr %span)
  %is.same = icmp eq i64 %limit, %before
  br i1 %is.same, label %done, label %publish
publish:
  %used.at = getelementptr inbounds %heap, ptr %heap, i32 0, i32 1
  store i64 %limit, ptr %used.at, align 8
  br label %done
done:
  ret void
}

define internal i64 @inlay.c.grow(ptr %call, ptr %span, i64 %bytes, i64 %align, i64 %reach) #0 {
  ret i64 0
}

; Describes an array, and tells whether there can be one like it.
define internal i1 @inlay.c.array(ptr %span, ptr %elements, i32 %length) alwaysinline #0 {
  %count = zext i32 %length to i64
  %with.bytes = insertvalue %span zeroinitializer, ptr %elements, 0
  %whole = insertvalue %span %with.bytes, i64 %count, 1
  store %span %whole, ptr %span, align 8
  %is.null = icmp eq ptr %elements, null
  %most = select i1 %is.null, i32 0, i32 2147483647
  %is.valid = icmp ule i32 %length, %most
  ret i1 %is.valid
}
