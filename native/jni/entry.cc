// Wraps the code that JavaCPP generates for one mapping class.
//
// JavaCPP's own JNI_OnLoad starts its Loader and Pointer classes, which search
// the class path for libraries to unpack and take longer than a small run.
// Mapping classes here pass only numbers, arrays, buffers and strings, so the
// JNI_OnLoad below looks up just what the generated code needs for those.

#define JNI_OnLoad UnusedOnLoad
#define JNI_OnUnload UnusedOnUnload
#include GENERATED_JNI
#undef JNI_OnLoad
#undef JNI_OnUnload

extern "C" {

// Only the unused functions call these two.
jint JNI_OnLoad_jnijavacpp(JavaVM* /*vm*/, void* /*reserved*/) {
  return JNI_ERR;
}
void JNI_OnUnload_jnijavacpp(JavaVM* /*vm*/, void* /*reserved*/) {}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM* vm, void* /*reserved*/) {
  JNIEnv* env = nullptr;
  if (vm->GetEnv(reinterpret_cast<void**>(&env), JNI_VERSION_1_6) != JNI_OK) {
    return JNI_ERR;
  }
  JavaCPP_vm = vm;
  jclass buffer = env->FindClass("java/nio/Buffer");
  JavaCPP_arrayMID = env->GetMethodID(buffer, "array", "()Ljava/lang/Object;");
  JavaCPP_arrayOffsetMID = env->GetMethodID(buffer, "arrayOffset", "()I");
  JavaCPP_bufferPositionFID = env->GetFieldID(buffer, "position", "I");
  JavaCPP_bufferLimitFID = env->GetFieldID(buffer, "limit", "I");
  JavaCPP_bufferCapacityFID = env->GetFieldID(buffer, "capacity", "I");
  jclass string = env->FindClass("java/lang/String");
  JavaCPP_stringMID = env->GetMethodID(string, "<init>", "([B)V");
  JavaCPP_getBytesMID = env->GetMethodID(string, "getBytes", "()[B");
  return env->ExceptionCheck() == JNI_TRUE ? JNI_ERR : JNI_VERSION_1_6;
}

JNIEXPORT jobject JNICALL Java_paramotopy_engine_NativeLibrary_wrap(
    JNIEnv* env, jclass /*owner*/, jlong address, jint bytes) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Java holds addresses as longs.
  return env->NewDirectByteBuffer(reinterpret_cast<void*>(address), bytes);
}

}  // extern "C"
