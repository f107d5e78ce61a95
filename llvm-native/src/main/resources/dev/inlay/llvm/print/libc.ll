; What LLVM calls to copy or clear a value that is too wide for a few instructions.

define internal ptr @memcpy(ptr %to, ptr %from, i64 %count) noinline #0 {
entry:
  br label %test
test:
  %index = phi i64 [ 0, %entry ], [ %next, %copy ]
  %has.more = icmp ult i64 %index, %count
  br i1 %has.more, label %copy, label %done
copy:
  %source = getelementptr inbounds i8, ptr %from, i64 %index
  %target = getelementptr inbounds i8, ptr %to, i64 %index
  %byte = load i8, ptr %source
  store i8 %byte, ptr %target
  %next = add nuw i64 %index, 1
  br label %test
done:
  ret ptr %to
}

define internal ptr @memset(ptr %to, i32 %value, i64 %count) noinline #0 {
entry:
  %byte = trunc i32 %value to i8
  br label %test
test:
  %index = phi i64 [ 0, %entry ], [ %next, %set ]
  %has.more = icmp ult i64 %index, %count
  br i1 %has.more, label %set, label %done
set:
  %target = getelementptr inbounds i8, ptr %to, i64 %index
  store i8 %byte, ptr %target
  %next = add nuw i64 %index, 1
  br label %test
done:
  ret ptr %to
}

; Two wide values are the same or apart, so a move is a copy.
define internal ptr @memmove(ptr %to, ptr %from, i64 %count) noinline #0 {
  %same = call ptr @memcpy(ptr %to, ptr %from, i64 %count)
  ret ptr %same
}
