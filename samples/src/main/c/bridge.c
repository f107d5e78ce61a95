/* The native methods of dev.inlay.samples.jni.Bridge. Link them against libformulas. */
#include <jni.h>
#include <stdio.h>

#include "formulas.h"

static void throw_status(JNIEnv *env, inlay_status status) {
    char message[32];
    snprintf(message, sizeof message, "inlay_status %d", (int)status);
    jclass type = (*env)->FindClass(env, "java/lang/IllegalStateException");
    if (type != NULL) (*env)->ThrowNew(env, type, message);
}

/* A buffer over a Java array has no address, and counts as empty. */
static size_t size_of(JNIEnv *env, jobject buffer) {
    jlong capacity = (*env)->GetDirectBufferCapacity(env, buffer);
    return capacity < 0 ? 0 : (size_t)capacity;
}

JNIEXPORT jlongArray JNICALL Java_dev_inlay_samples_jni_Bridge_tabulate(
        JNIEnv *env, jclass bridge, jobject buffer, jlong formula, jint count) {
    (void)bridge;
    inlay_heap heap;
    inlay_heap_wrap(&heap, (*env)->GetDirectBufferAddress(env, buffer), size_of(env, buffer));
    heap.read_only = true;

    jlongArray values = (*env)->NewLongArray(env, count);
    for (jint x = 0; values != NULL && x < count; x++) {
        int64_t value;
        inlay_status status = formulas_Formulas_evaluate(&heap, (uint64_t)formula, x, &value);
        if (status != INLAY_OK) {
            throw_status(env, status);
            return NULL;
        }
        (*env)->SetLongArrayRegion(env, values, x, 1, &(jlong){value});
    }
    return values;
}

/* Makes formula * x + coefficient. */
static inlay_status extend(inlay_heap *heap, uint64_t *formula, int32_t coefficient) {
    uint64_t x, literal, product;
    inlay_status status = formulas_Formula_unknown(heap, &x);
    if (status == INLAY_OK) status = formulas_Formula_literal(heap, coefficient, &literal);
    if (status == INLAY_OK) status = formulas_Formula_product(heap, *formula, x, &product);
    if (status == INLAY_OK) status = formulas_Formula_sum(heap, product, literal, formula);
    return status;
}

JNIEXPORT jlong JNICALL Java_dev_inlay_samples_jni_Bridge_horner(
        JNIEnv *env, jclass bridge, jobject room, jintArray coefficients) {
    (void)bridge;
    inlay_heap heap;
    inlay_heap_init(&heap, (*env)->GetDirectBufferAddress(env, room), size_of(env, room));

    uint64_t formula = 0;
    inlay_status status = formulas_Formula_literal(&heap, 0, &formula);
    jsize count = (*env)->GetArrayLength(env, coefficients);
    for (jsize i = 0; status == INLAY_OK && i < count; i++) {
        jint coefficient;
        (*env)->GetIntArrayRegion(env, coefficients, i, 1, &coefficient);
        status = extend(&heap, &formula, coefficient);
    }
    if (status != INLAY_OK) throw_status(env, status);
    return (jlong)formula;
}
