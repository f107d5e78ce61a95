; The native half of the runtime's NativeCall.
;
; Java arrays are used in place. While their elements are held no other JNI function may be called, so they are let go
; for as long as Java makes a heap grow; and the code reads a span's address anew after each allocation.

%jni = type {
  %call,
  ptr,  ; 1 the JNIEnv
  ptr,  ; 2 the NativeCall
  ptr,  ; 3 the spans
  i64   ; 4 how many there are, or 0 if none lies in a Java array
}

@inlay.jni.allocate.name = private constant [9 x i8] c"allocate\00"
@inlay.jni.allocate.type = private constant [8 x i8] c"(JJJJ)J\00"

; Gives 0 or a site. The function -1 loads nothing and does nothing, -2 chooses the baseline versions for good, and -3
; tests whether the stack has %values bytes to spare.
define internal i32 @inlay.jni(
    ptr %env, ptr %class, i32 %function, i64 %values, i64 %spans, i32 %count, ptr %arrays, ptr %self) #0 {
  %call = alloca %jni, align 8
  %buffer = inttoptr i64 %values to ptr
  call void @inlay.begin(ptr %call, ptr %buffer, ptr @inlay.jni.grow)
  switch i32 %function, label %prepare [
    i32 -1, label %nothing
    i32 -2, label %baseline
    i32 -3, label %measure ]
baseline:
  store atomic i32 1, ptr @inlay.level monotonic, align 4
  br label %nothing
nothing:
  ret i32 0
measure:
  %has.room = call i1 @inlay.stack.has(ptr %call, i64 %values)
  %depth = select i1 %has.room, i32 0, i32 -1
  ret i32 %depth
prepare:
  %env.at = getelementptr inbounds %jni, ptr %call, i32 0, i32 1
  store ptr %env, ptr %env.at, align 8
  %self.at = getelementptr inbounds %jni, ptr %call, i32 0, i32 2
  store ptr %self, ptr %self.at, align 8
  %spans.at = getelementptr inbounds %jni, ptr %call, i32 0, i32 3
  store i64 %spans, ptr %spans.at, align 8
  %count.at = getelementptr inbounds %jni, ptr %call, i32 0, i32 4
  %wide.count = zext i32 %count to i64
  store i64 %wide.count, ptr %count.at, align 8
  %has.arrays = icmp ne i32 %count, 0
  br i1 %has.arrays, label %refer, label %run
refer:
  ; Four references more are for growing.
  %references = add i32 %count, 4
  %EnsureLocalCapacity = call ptr @inlay.jni.function(ptr %env, i32 26)
  %error = call i32 %EnsureLocalCapacity(ptr %env, i32 signext %references)
  %can.refer = icmp eq i32 %error, 0
  br i1 %can.refer, label %hold, label %thrown
hold:
  call i1 @inlay.jni.each(ptr %call, ptr @inlay.jni.refer, ptr %arrays)
  %is.held = call i1 @inlay.jni.each(ptr %call, ptr @inlay.jni.hold, ptr null)
  br i1 %is.held, label %run, label %unheld
unheld:
  call i1 @inlay.jni.each(ptr %call, ptr @inlay.jni.let.go, ptr null)
  br label %thrown
thrown:
  ret i32 -3
run:
  %adapter.at = getelementptr inbounds ptr, ptr @inlay.adapters, i32 %function
  %adapter = load ptr, ptr %adapter.at, align 8
  call void %adapter(ptr %call, ptr %buffer)
  call i1 @inlay.jni.each(ptr %call, ptr @inlay.jni.let.go, ptr null)
  %site.at = getelementptr inbounds %call, ptr %call, i32 0, i32 3
  %site = load i32, ptr %site.at, align 4
  ret i32 %site
}

; The function at an index of the JNIEnv's table.
define internal ptr @inlay.jni.function(ptr %env, i32 %index) alwaysinline #0 {
  %table = load ptr, ptr %env, align 8
  %at = getelementptr inbounds ptr, ptr %table, i32 %index
  %function = load ptr, ptr %at, align 8
  ret ptr %function
}

; Does a step for each span in a Java array, until one fails. A step gets the span and the first in the same array.
define internal i1 @inlay.jni.each(ptr %call, ptr %step, ptr %arrays) alwaysinline #0 {
entry:
  %state = load %jni, ptr %call, align 8
  %env = extractvalue %jni %state, 1
  %spans = extractvalue %jni %state, 3
  %count = extractvalue %jni %state, 4
  br label %test
test:
  %index = phi i64 [ 0, %entry ], [ %next, %look ], [ %next, %visit ]
  %has.more = icmp ult i64 %index, %count
  br i1 %has.more, label %look, label %done
look:
  %next = add i64 %index, 1
  %span = getelementptr inbounds %span, ptr %spans, i64 %index
  %source.at = getelementptr inbounds %span, ptr %span, i32 0, i32 5
  %source = load i64, ptr %source.at, align 8
  %is.native = icmp slt i64 %source, 0
  br i1 %is.native, label %test, label %visit
visit:
  %first = getelementptr inbounds %span, ptr %spans, i64 %source
  %has.worked = call i1 %step(ptr %env, ptr %span, ptr %first, ptr %arrays, i64 %index)
  br i1 %has.worked, label %test, label %done
done:
  %is.complete = xor i1 %has.more, true
  ret i1 %is.complete
}

define internal i1 @inlay.jni.refer(ptr %env, ptr %span, ptr %first, ptr %arrays, i64 %index) #0 {
  %position = trunc i64 %index to i32
  %GetObjectArrayElement = call ptr @inlay.jni.function(ptr %env, i32 173)
  %array = call ptr %GetObjectArrayElement(ptr %env, ptr %arrays, i32 signext %position)
  %array.at = getelementptr inbounds %span, ptr %span, i32 0, i32 7
  store ptr %array, ptr %array.at, align 8
  %elements.at = getelementptr inbounds %span, ptr %span, i32 0, i32 8
  store ptr null, ptr %elements.at, align 8
  ret i1 true
}

; The JVM may hand out a copy, so the elements of one array are asked for once.
define internal i1 @inlay.jni.hold(ptr %env, ptr %span, ptr %first, ptr %unused, i64 %index) #0 {
  %elements.at = getelementptr inbounds %span, ptr %first, i32 0, i32 8
  %is.first = icmp eq ptr %span, %first
  br i1 %is.first, label %ask, label %place
ask:
  %array.at = getelementptr inbounds %span, ptr %span, i32 0, i32 7
  %array = load ptr, ptr %array.at, align 8
  %GetPrimitiveArrayCritical = call ptr @inlay.jni.function(ptr %env, i32 222)
  %given = call ptr %GetPrimitiveArrayCritical(ptr %env, ptr %array, ptr null)
  store ptr %given, ptr %elements.at, align 8
  br label %place
place:
  %elements = load ptr, ptr %elements.at, align 8
  %offset.at = getelementptr inbounds %span, ptr %span, i32 0, i32 6
  %offset = load i64, ptr %offset.at, align 8
  %bytes = getelementptr i8, ptr %elements, i64 %offset
  store ptr %bytes, ptr %span, align 8
  %is.held = icmp ne ptr %elements, null
  ret i1 %is.held
}

define internal i1 @inlay.jni.let.go(ptr %env, ptr %span, ptr %first, ptr %unused, i64 %index) #0 {
  %elements.at = getelementptr inbounds %span, ptr %span, i32 0, i32 8
  %elements = load ptr, ptr %elements.at, align 8
  %is.held = icmp ne ptr %elements, null
  br i1 %is.held, label %release, label %done
release:
  %array.at = getelementptr inbounds %span, ptr %span, i32 0, i32 7
  %array = load ptr, ptr %array.at, align 8
  %ReleasePrimitiveArrayCritical = call ptr @inlay.jni.function(ptr %env, i32 223)
  call void %ReleasePrimitiveArrayCritical(ptr %env, ptr %array, ptr %elements, i32 signext 0)
  store ptr null, ptr %elements.at, align 8
  br label %done
done:
  ret i1 true
}

; Has Java allocate, which also brings the span up to date. If Java throws, the exception stays pending, and the call
; fails without another look at an array.
define internal i64 @inlay.jni.grow(ptr %call, ptr %span, i64 %bytes, i64 %align, i64 %reach) cold #0 {
  %arguments = alloca { ptr, i64, i64, i64 }, align 8
  %with.span = insertvalue { ptr, i64, i64, i64 } zeroinitializer, ptr %span, 0
  %with.bytes = insertvalue { ptr, i64, i64, i64 } %with.span, i64 %bytes, 1
  %with.align = insertvalue { ptr, i64, i64, i64 } %with.bytes, i64 %align, 2
  %all = insertvalue { ptr, i64, i64, i64 } %with.align, i64 %reach, 3
  store { ptr, i64, i64, i64 } %all, ptr %arguments, align 8
  %state = load %jni, ptr %call, align 8
  %env = extractvalue %jni %state, 1
  %self = extractvalue %jni %state, 2
  call i1 @inlay.jni.each(ptr %call, ptr @inlay.jni.let.go, ptr null)

  %GetObjectClass = call ptr @inlay.jni.function(ptr %env, i32 31)
  %class = call ptr %GetObjectClass(ptr %env, ptr %self)
  %GetMethodID = call ptr @inlay.jni.function(ptr %env, i32 33)
  %method = call ptr %GetMethodID(ptr %env, ptr %class, ptr @inlay.jni.allocate.name, ptr @inlay.jni.allocate.type)
  %DeleteLocalRef = call ptr @inlay.jni.function(ptr %env, i32 23)
  call void %DeleteLocalRef(ptr %env, ptr %class)
  %is.found = icmp ne ptr %method, null
  br i1 %is.found, label %ask, label %thrown
ask:
  %CallLongMethodA = call ptr @inlay.jni.function(ptr %env, i32 54)
  %offset = call i64 %CallLongMethodA(ptr %env, ptr %self, ptr %method, ptr %arguments)
  %ExceptionCheck = call ptr @inlay.jni.function(ptr %env, i32 228)
  %pending = call i8 %ExceptionCheck(ptr %env)
  %has.thrown = icmp ne i8 %pending, 0
  br i1 %has.thrown, label %thrown, label %resume
resume:
  %is.held = call i1 @inlay.jni.each(ptr %call, ptr @inlay.jni.hold, ptr null)
  %result = select i1 %is.held, i64 %offset, i64 0
  ret i64 %result
thrown:
  ; The heap may have moved before Java threw. Java clears what is taken back.
  %capacity.at = getelementptr inbounds %span, ptr %span, i32 0, i32 2
  store i64 0, ptr %capacity.at, align 8
  ret i64 0
}
