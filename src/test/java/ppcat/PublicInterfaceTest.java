package ppcat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the supported Java interface against the list of its members at each release. A list is
 * never edited; {@link #main} prints a new one for the classes that it is given.
 */
public class PublicInterfaceTest {
  @Test
  void noReleasedMemberIsGone() throws IOException {
    List<String> released = Files.readAllLines(Path.of("src/test/resources/interface/1.txt"));
    assertThat(released).hasSizeGreaterThan(200);
    List<String> classes =
        released.stream().map(line -> line.substring(0, line.indexOf(':'))).distinct().toList();
    assertThat(classes.stream().flatMap(PublicInterfaceTest::members)).containsAll(released);
  }

  public static void main(String[] classNames) {
    Stream.of(classNames)
        .flatMap(PublicInterfaceTest::members)
        .sorted()
        .forEach(System.out::println);
  }

  private static Stream<String> members(String className) {
    try {
      Class<?> type = Class.forName(className);
      return !Modifier.isPublic(type.getModifiers())
          ? Stream.empty()
          : Stream.of(
                  Stream.of(type.toGenericString()),
                  Stream.of(type.getGenericInterfaces())
                      .map(parent -> "implements " + parent.getTypeName()),
                  Stream.of(type.getDeclaredFields())
                      .filter(PublicInterfaceTest::isPublic)
                      .map(Field::toGenericString),
                  Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                      .flatMap(Stream::of)
                      .filter(PublicInterfaceTest::isPublic)
                      .map(Executable::toGenericString))
              .flatMap(lines -> lines)
              .map(line -> className + ": " + line);
    } catch (ClassNotFoundException gone) {
      return Stream.empty();
    }
  }

  private static boolean isPublic(Member member) {
    return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
  }
}
