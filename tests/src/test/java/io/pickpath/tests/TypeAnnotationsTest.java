package io.pickpath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.TypePath;

/**
 * The class indexer of older application servers, such as WildFly 22's Jandex 2.2, fails on a type
 * annotation on an inner class. Make such a class static.
 */
class TypeAnnotationsTest {
  @SuppressWarnings({"ClassCanBeStatic", "unused"})
  private final class Offender {
    @Nullable Offender before;
  }

  @Test
  void noDeclarationAnnotatesAnInnerClass() throws IOException {
    Set<String> found = new TreeSet<>();
    for (JavaClass type : new ClassFileImporter().importPackages("io.pickpath")) {
      try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
        new ClassReader(in).accept(finder(() -> found.add(type.getName())), ClassReader.SKIP_CODE);
      }
    }
    assertEquals(Set.of(Offender.class.getName()), found);
  }

  private static ClassVisitor finder(Runnable report) {
    return new ClassVisitor(Opcodes.ASM9) {
      private AnnotationVisitor check(TypePath path) {
        // A dot is a step from a class to its inner one.
        if (path != null && path.toString().contains(".")) {
          report.run();
        }
        return null;
      }

      @Override
      public AnnotationVisitor visitTypeAnnotation(int at, TypePath path, String type, boolean v) {
        return check(path);
      }

      @Override
      public FieldVisitor visitField(int access, String name, String type, String sign, Object v) {
        return new FieldVisitor(Opcodes.ASM9) {
          @Override
          public AnnotationVisitor visitTypeAnnotation(int at, TypePath path, String t, boolean v) {
            return check(path);
          }
        };
      }

      @Override
      public MethodVisitor visitMethod(int access, String name, String t, String s, String[] e) {
        return new MethodVisitor(Opcodes.ASM9) {
          @Override
          public AnnotationVisitor visitTypeAnnotation(int at, TypePath path, String t, boolean v) {
            return check(path);
          }
        };
      }
    };
  }
}
