package io.pickpath.internal.natives;

import io.pickpath.PickpathException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JNA's direct mapping, entered one step below {@code Native.register}.
 *
 * <p>The public way in runs {@code ldconfig} as a subprocess, starts a cleaner thread, fills thread
 * locals and keeps a JNI global reference to each bound method. The last three pin the class loader
 * of a web application for ever. Methods that pass only numbers and arrays need none of them.
 */
final class Dispatcher {
  /** How one Java type crosses: its libffi type and JNA's code for its conversion. */
  private record Crossing(long type, int conversion) {}

  private static final int C_CONVENTION = 0;

  private final Map<Class<?>, Crossing> crossings = new HashMap<>();
  private final Method open;
  private final Method close;
  private final Method findSymbol;
  private final Method registerMethod;
  private final Method bufferAddress;

  /** Finds the entry points in an initialised {@code com.sun.jna.Native}. */
  Dispatcher(Class<?> jna) throws ReflectiveOperationException {
    open = method(jna, "open", String.class, int.class);
    close = method(jna, "close", long.class);
    findSymbol = method(jna, "findSymbol", long.class, String.class);
    bufferAddress = method(jna, "_getDirectBufferPointer", Buffer.class);
    registerMethod =
        method(
            jna,
            "registerMethod",
            Class.class,
            String.class,
            String.class,
            int[].class,
            long[].class,
            long[].class,
            int.class,
            long.class,
            long.class,
            Method.class,
            long.class,
            int.class,
            boolean.class,
            sibling(jna, "ToNativeConverter").arrayType(),
            sibling(jna, "FromNativeConverter"),
            String.class);
    addCrossing(jna, void.class, "void", "DEFAULT");
    addCrossing(jna, int.class, "sint32", "DEFAULT");
    addCrossing(jna, long.class, "sint64", "DEFAULT");
    addCrossing(jna, double.class, "double", "DEFAULT");
    addCrossing(jna, byte[].class, "pointer", "ARRAY_BYTE");
    addCrossing(jna, short[].class, "pointer", "ARRAY_SHORT");
    addCrossing(jna, int[].class, "pointer", "ARRAY_INT");
    addCrossing(jna, long[].class, "pointer", "ARRAY_LONG");
    addCrossing(jna, double[].class, "pointer", "ARRAY_DOUBLE");
  }

  OpenedLibrary open(Path file) {
    long library = (Long) call(open, file.toString(), Platform.current().openFlags());
    return new OpenedLibrary() {
      @Override
      public void bind(Class<?> binding) {
        for (Method method : binding.getDeclaredMethods()) {
          if (Modifier.isNative(method.getModifiers())) {
            register(method, (Long) call(findSymbol, library, method.getName()));
          }
        }
      }

      @Override
      public long address(ByteBuffer direct) {
        return (Long) call(bufferAddress, direct);
      }

      @Override
      public void close() {
        call(close, library);
      }
    };
  }

  private void register(Method method, long function) {
    Class<?>[] parameters = method.getParameterTypes();
    int[] conversions = new int[parameters.length];
    long[] types = new long[parameters.length];
    StringBuilder signature = new StringBuilder("(");
    for (int i = 0; i < parameters.length; i++) {
      Crossing crossing = crossing(parameters[i], method);
      conversions[i] = crossing.conversion();
      types[i] = crossing.type();
      signature.append(parameters[i].descriptorString());
    }
    signature.append(')').append(method.getReturnType().descriptorString());
    Crossing result = crossing(method.getReturnType(), method);
    call(
        registerMethod,
        method.getDeclaringClass(),
        method.getName(),
        signature.toString(),
        conversions,
        types,
        types,
        result.conversion(),
        result.type(),
        result.type(),
        /* method, which JNA would pin and reads only to convert a returned object: */ null,
        function,
        C_CONVENTION,
        /* throws on errno: */ false,
        /* converters: */ null,
        null,
        "UTF-8");
  }

  private Crossing crossing(Class<?> type, Method method) {
    Crossing crossing = crossings.get(type);
    if (crossing == null) {
      throw new IllegalArgumentException(method + " cannot pass a " + type.getSimpleName());
    }
    return crossing;
  }

  private void addCrossing(Class<?> jna, Class<?> type, String ffiName, String conversionName)
      throws ReflectiveOperationException {
    Object ffiType =
        field(sibling(jna, "Structure$FFIType$FFITypes"), "ffi_type_" + ffiName).get(null);
    long address = field(sibling(jna, "Pointer"), "peer").getLong(ffiType);
    crossings.put(type, new Crossing(address, field(jna, "CVT_" + conversionName).getInt(null)));
  }

  private static Class<?> sibling(Class<?> jna, String name) throws ClassNotFoundException {
    return Class.forName("com.sun.jna." + name, false, jna.getClassLoader());
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static Method method(Class<?> owner, String name, Class<?>... parameters)
      throws NoSuchMethodException {
    Method method = owner.getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }

  private static Object call(Method method, @Nullable Object... arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (InvocationTargetException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw new PickpathException("JNA's " + method.getName() + " failed", wrapped.getCause());
    } catch (IllegalAccessException denied) {
      throw new PickpathException("JNA's " + method.getName() + " is out of reach", denied);
    }
  }
}
