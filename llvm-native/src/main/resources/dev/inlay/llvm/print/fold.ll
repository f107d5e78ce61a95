; Computes <f> a batch of nodes at a time. Recursion guesses wrong at about every other child whether it is a leaf,
; and waits for one node before it can ask for the next. Here a child is put in a queue with no branch, and the loads
; of a batch do not depend on each other.

; Batches meet faults in another order, and need more stack. So after a fault, plain recursion has the last word.
define internal fastcc <returned> <f>.fold(<parameters>) <attributes> {
  %root = alloca i64, align 8
  store i64 <word>, ptr %root, align 8
  %quick = call fastcc <returned> <f>.base(<parameters>)
  %is.deep = extractvalue <returned> %quick, 1
  br i1 %is.deep, label %deep, label %leaf
leaf:
  ret <returned> %quick
deep:
  %batched = call fastcc <returned> <f>.batch(ptr %root, i64 1, <parameters>)
  %has.failed = extractvalue <returned> %batched, 1
  br i1 %has.failed, label %again, label %done
done:
  ret <returned> %batched
again:
  call void @inlay.fail(ptr %call, i32 0, i32 0)
  %plain = call fastcc <returned> <f>(<parameters>)
  ret <returned> %plain
}

; What a step calls in place of <f>. The word is stored in any case, and stays if it is no base case.
define internal fastcc <returned> <f>.push(ptr %end.at, <parameters>) alwaysinline <attributes> {
  %quick = call fastcc <returned> <f>.base(<parameters>)
  %value = extractvalue <returned> %quick, 0
  %is.deep = extractvalue <returned> %quick, 1
  %end = load ptr, ptr %end.at, align 8
  store i64 <word>, ptr %end, align 8, !tbaa !1
  %count = zext i1 %is.deep to i64
  %new.end = getelementptr inbounds i64, ptr %end, i64 %count
  store ptr %new.end, ptr %end.at, align 8
  %known = select i1 %is.deep, <type> <identity>, <type> %value
  %result = insertvalue <returned> zeroinitializer, <type> %known, 0
  ret <returned> %result
}

define internal <type> <f>.join(<type> %x, <type> %y) alwaysinline <attributes> {
  %joined = <join>
  ret <type> %joined
}

; Joins the results for 1 to <batch> words: takes a step for each, and then the queue in batches.
define internal fastcc <returned> <f>.batch(ptr %items, i64 %count, <parameters>) noinline <attributes> {
entry:
  %queue = alloca [<queue> x i64], align 8
  %end.at = alloca ptr, align 8
  store ptr %queue, ptr %end.at, align 8
  %has.room = call i1 @inlay.stack.has(ptr %call, i64 0)
  br i1 %has.room, label %step, label %failed, !prof !8
step:
  %index = phi i64 [ 0, %entry ], [ %next, %stepped ]
  %before = phi <type> [ <identity>, %entry ], [ %own, %stepped ]
  %item.at = getelementptr inbounds i64, ptr %items, i64 %index
  %item = load i64, ptr %item.at, align 8, !tbaa !1
  %one = call fastcc <returned> <f>.step(ptr %end.at, <arguments>)
  %one.failed = extractvalue <returned> %one, 1
  br i1 %one.failed, label %failed, label %stepped
stepped:
  %one.value = extractvalue <returned> %one, 0
  %own = call <type> <f>.join(<type> %before, <type> %one.value)
  %next = add nuw i64 %index, 1
  %has.more = icmp ult i64 %next, %count
  br i1 %has.more, label %step, label %drain
drain:
  %first = phi ptr [ %queue, %stepped ], [ %rest, %descended ]
  %total = phi <type> [ %own, %stepped ], [ %with.below, %descended ]
  %end = load ptr, ptr %end.at, align 8
  %is.empty = icmp eq ptr %first, %end
  br i1 %is.empty, label %done, label %descend
descend:
  %from = ptrtoint ptr %first to i64
  %to = ptrtoint ptr %end to i64
  %bytes = sub i64 %to, %from
  %left = lshr i64 %bytes, 3
  %taken = call i64 @llvm.umin(i64 %left, i64 <batch>)
  %below = call fastcc <returned> <f>.batch(ptr %first, i64 %taken, <parameters>)
  %below.failed = extractvalue <returned> %below, 1
  br i1 %below.failed, label %failed, label %descended
descended:
  %below.value = extractvalue <returned> %below, 0
  %with.below = call <type> <f>.join(<type> %total, <type> %below.value)
  %rest = getelementptr inbounds i64, ptr %first, i64 %taken
  br label %drain
done:
  %result = insertvalue <returned> zeroinitializer, <type> %total, 0
  ret <returned> %result
failed:
  ret <returned> { <type> 0, i1 true }
}
