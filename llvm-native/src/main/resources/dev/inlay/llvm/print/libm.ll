; What LLVM calls for the floating operations that a processor has no instruction for. Each has one exact result.

; Adding 2^52 leaves no room for a fraction, so the sum is rounded to the nearest even integer.
define internal double @rint(double %x) noinline #0 {
  %size = call double @llvm.fabs(double %x)
  %sum = fadd double %size, 0x4330000000000000
  %whole = fsub double %sum, 0x4330000000000000
  %rounded = call double @llvm.copysign(double %whole, double %x)
  %has.fraction = fcmp olt double %size, 0x4330000000000000
  %result = select i1 %has.fraction, double %rounded, double %x
  ret double %result
}

define internal double @floor(double %x) noinline #0 {
  %nearest = call double @rint(double %x)
  %is.above = fcmp ogt double %nearest, %x
  %below = fsub double %nearest, 1.0
  %result = select i1 %is.above, double %below, double %nearest
  ret double %result
}

define internal double @ceil(double %x) noinline #0 {
  %opposite = fneg double %x
  %floor = call double @floor(double %opposite)
  %result = fneg double %floor
  ret double %result
}

define internal float @inlay.as.double(ptr %function, float %x) alwaysinline #0 {
  %wide = fpext float %x to double
  %exact = call double %function(double %wide)
  %result = fptrunc double %exact to float
  ret float %result
}

define internal float @rintf(float %x) #0 {
  %result = call float @inlay.as.double(ptr @rint, float %x)
  ret float %result
}

define internal float @floorf(float %x) #0 {
  %result = call float @inlay.as.double(ptr @floor, float %x)
  ret float %result
}

define internal float @ceilf(float %x) #0 {
  %result = call float @inlay.as.double(ptr @ceil, float %x)
  ret float %result
}

; Whether a value is none of NaN, an infinity and a zero.
define internal i1 @inlay.is.ordinary(double %x) alwaysinline #0 {
  %size = call double @llvm.fabs(double %x)
  %is.positive = fcmp ogt double %size, 0.0
  %is.finite = fcmp olt double %size, 0x7FF0000000000000
  %is = and i1 %is.positive, %is.finite
  ret i1 %is
}

; The size of a finite value is its significand, an integer below 2^53, times 2 to its exponent.
define internal i64 @inlay.exponent(double %x) alwaysinline #0 {
  %bits = bitcast double %x to i64
  %high = lshr i64 %bits, 52
  %field = and i64 %high, 2047
  %biased = call i64 @llvm.umax(i64 %field, i64 1)
  %exponent = sub i64 %biased, 1075
  ret i64 %exponent
}

define internal i64 @inlay.significand(double %x) alwaysinline #0 {
  %size = call double @llvm.fabs(double %x)
  %bits = bitcast double %size to i64
  %fraction = and i64 %bits, u0x000FFFFFFFFFFFFF
  %is.normal = icmp ugt i64 %bits, u0x000FFFFFFFFFFFFF
  %lead = select i1 %is.normal, i64 u0x0010000000000000, i64 0
  %significand = or i64 %lead, %fraction
  ret i64 %significand
}

; An integer up to 2^53 times 2 to an exponent from -1074 on: exact, or else infinite. The power is made in two halves,
; each of which is a normal double.
define internal double @inlay.compose(i64 %significand, i64 %exponent) #0 {
  %capped = call i64 @llvm.smin(i64 %exponent, i64 2000)
  %half = ashr i64 %capped, 1
  %rest = sub i64 %capped, %half
  %half.biased = add i64 %half, 1023
  %rest.biased = add i64 %rest, 1023
  %half.bits = shl i64 %half.biased, 52
  %rest.bits = shl i64 %rest.biased, 52
  %half.power = bitcast i64 %half.bits to double
  %rest.power = bitcast i64 %rest.bits to double
  %whole = sitofp i64 %significand to double
  %partly = fmul double %whole, %half.power
  %result = fmul double %partly, %rest.power
  ret double %result
}

; Long division of the significands, eleven bits of the exponents' difference at a time.
define internal double @fmod(double %x, double %y) noinline #0 {
entry:
  %x.size = call double @llvm.fabs(double %x)
  %y.size = call double @llvm.fabs(double %y)
  %is.smaller = fcmp olt double %x.size, %y.size
  br i1 %is.smaller, label %itself, label %classify
itself:
  ret double %x
classify:
  %x.is.ordinary = call i1 @inlay.is.ordinary(double %x)
  %y.is.ordinary = call i1 @inlay.is.ordinary(double %y)
  %is.defined = and i1 %x.is.ordinary, %y.is.ordinary
  br i1 %is.defined, label %start, label %undefined
undefined:
  %product = fmul double %x, %y
  %nan = fdiv double %product, %product
  ret double %nan
start:
  %dividend = call i64 @inlay.significand(double %x)
  %divisor = call i64 @inlay.significand(double %y)
  %x.exponent = call i64 @inlay.exponent(double %x)
  %y.exponent = call i64 @inlay.exponent(double %y)
  %distance = sub i64 %x.exponent, %y.exponent
  br label %divide
divide:
  %carried = phi i64 [ %dividend, %start ], [ %remainder, %divide ]
  %left = phi i64 [ %distance, %start ], [ %still.left, %divide ]
  %step = call i64 @llvm.umin(i64 %left, i64 11)
  %shifted = shl i64 %carried, %step
  %remainder = urem i64 %shifted, %divisor
  %still.left = sub i64 %left, %step
  %has.more = icmp ne i64 %still.left, 0
  br i1 %has.more, label %divide, label %done
done:
  %size = call double @inlay.compose(i64 %remainder, i64 %y.exponent)
  %result = call double @llvm.copysign(double %size, double %x)
  ret double %result
}

define internal float @fmodf(float %x, float %y) #0 {
  %wide.x = fpext float %x to double
  %wide.y = fpext float %y to double
  %exact = call double @fmod(double %wide.x, double %wide.y)
  %result = fptrunc double %exact to float
  ret float %result
}

define internal double @fma(double %x, double %y, double %z) #0 {
  %result = call double @inlay.fma(double %x, double %y, double %z, i64 53, i64 -1074)
  ret double %result
}

define internal float @fmaf(float %x, float %y, float %z) #0 {
  %wide.x = fpext float %x to double
  %wide.y = fpext float %y to double
  %wide.z = fpext float %z to double
  %exact = call double @inlay.fma(double %wide.x, double %wide.y, double %wide.z, i64 24, i64 -149)
  %result = fptrunc double %exact to float
  ret float %result
}

; How far to shift a nonzero integer left to bring its top bit to bit 125.
define internal i64 @inlay.headroom(i128 %integer) alwaysinline #0 {
  %zeros = call i128 @llvm.ctlz(i128 %integer, i1 false)
  %count = trunc i128 %zeros to i64
  %headroom = sub i64 %count, 2
  ret i64 %headroom
}

; A shift of an integer below 2^127 to the right by any count, which sets bit 0 if a bit is lost.
define internal i128 @inlay.shift.sticky(i128 %integer, i64 %count) #0 {
  %capped = call i64 @llvm.umin(i64 %count, i64 127)
  %by = zext i64 %capped to i128
  %kept = lshr i128 %integer, %by
  %back = shl i128 %kept, %by
  %has.lost = icmp ne i128 %back, %integer
  %sticky = zext i1 %has.lost to i128
  %result = or i128 %kept, %sticky
  ret i128 %result
}

; A term of a sum, in two's complement, given its size, its sign, and by how much the other term's exponent is greater.
define internal i128 @inlay.term(i128 %integer, i64 %headroom, i64 %behind, i64 %sign) alwaysinline #0 {
  %by = zext i64 %headroom to i128
  %raised = shl i128 %integer, %by
  %size = call i128 @inlay.shift.sticky(i128 %raised, i64 %behind)
  %opposite = sub i128 0, %size
  %is.negative = icmp slt i64 %sign, 0
  %term = select i1 %is.negative, i128 %opposite, i128 %size
  ret i128 %term
}

; x * y + z, rounded once to so many bits, none of which is worth less than 2 to %least.
;
; Both terms are raised to bit 125, which leaves twenty zeros below the 106 bits of a product. So the smaller term loses
; bits only when it is too small to cancel more than one bit of the larger, and a sticky bit can stand for them.
define internal double @inlay.fma(double %x, double %y, double %z, i64 %precision, i64 %least) noinline #0 {
  %x.is.ordinary = call i1 @inlay.is.ordinary(double %x)
  %y.is.ordinary = call i1 @inlay.is.ordinary(double %y)
  %has.product = and i1 %x.is.ordinary, %y.is.ordinary
  %rough = fmul double %x, %y
  br i1 %has.product, label %classify, label %plain
plain:
  %plain.sum = fadd double %rough, %z
  ret double %plain.sum
classify:
  %z.is.ordinary = call i1 @inlay.is.ordinary(double %z)
  br i1 %z.is.ordinary, label %add, label %one.term
one.term:
  ; The product of two floats is exact as a double, so the caller's rounding is the only one.
  %z.is.zero = fcmp oeq double %z, 0.0
  %only = select i1 %z.is.zero, double %rough, double %z
  ret double %only
add:
  %x.digits = call i64 @inlay.significand(double %x)
  %y.digits = call i64 @inlay.significand(double %y)
  %z.digits = call i64 @inlay.significand(double %z)
  %x.wide = zext i64 %x.digits to i128
  %y.wide = zext i64 %y.digits to i128
  %addend = zext i64 %z.digits to i128
  %product = mul i128 %x.wide, %y.wide
  %product.headroom = call i64 @inlay.headroom(i128 %product)
  %addend.headroom = call i64 @inlay.headroom(i128 %addend)
  %x.exponent = call i64 @inlay.exponent(double %x)
  %y.exponent = call i64 @inlay.exponent(double %y)
  %z.exponent = call i64 @inlay.exponent(double %z)
  %xy.exponent = add i64 %x.exponent, %y.exponent
  %product.exponent = sub i64 %xy.exponent, %product.headroom
  %addend.exponent = sub i64 %z.exponent, %addend.headroom
  %exponent = call i64 @llvm.smax(i64 %product.exponent, i64 %addend.exponent)
  %product.behind = sub i64 %exponent, %product.exponent
  %addend.behind = sub i64 %exponent, %addend.exponent
  %product.sign = bitcast double %rough to i64
  %addend.sign = bitcast double %z to i64
  %first = call i128 @inlay.term(i128 %product, i64 %product.headroom, i64 %product.behind, i64 %product.sign)
  %second = call i128 @inlay.term(i128 %addend, i64 %addend.headroom, i64 %addend.behind, i64 %addend.sign)
  %sum = add i128 %first, %second
  %result = call double @inlay.round(i128 %sum, i64 %exponent, i64 %precision, i64 %least)
  ret double %result
}

; An integer times 2 to an exponent, rounded to the nearest even as @inlay.fma says.
define internal double @inlay.round(i128 %integer, i64 %exponent, i64 %precision, i64 %least) alwaysinline #0 {
  ; The top bit goes to bit 126, so that at least two bits are dropped: one to round by, and a sticky one.
  %size = call i128 @llvm.abs(i128 %integer, i1 false)
  %zeros = call i128 @llvm.ctlz(i128 %size, i1 false)
  %by = sub i128 %zeros, 1
  %raised = shl i128 %size, %by
  %narrow.by = trunc i128 %by to i64
  %lowest = sub i64 %exponent, %narrow.by
  %excess = sub i64 127, %precision
  %normal = add i64 %lowest, %excess
  %unit = call i64 @llvm.smax(i64 %normal, i64 %least)
  %dropped = sub i64 %unit, %lowest
  %beyond.two = sub i64 %dropped, 2
  %wide.quarters = call i128 @inlay.shift.sticky(i128 %raised, i64 %beyond.two)
  %quarters = trunc i128 %wide.quarters to i64

  ; One quarter more carries from three quarters on, and one more for an odd value also from a half.
  %truncated = lshr i64 %quarters, 2
  %odd = and i64 %truncated, 1
  %nudge = add i64 %odd, 1
  %nudged = add i64 %quarters, %nudge
  %rounded = lshr i64 %nudged, 2
  %positive = call double @inlay.compose(i64 %rounded, i64 %unit)
  %negative = fneg double %positive
  %is.negative = icmp slt i128 %integer, 0
  %result = select i1 %is.negative, double %negative, double %positive
  ret double %result
}
