package io.pickpath.formats.internal.workbook;

import io.pickpath.PickpathException;
import javax.xml.stream.XMLInputFactory;

/** The JDK's own XML parser. A host may have installed another, with other limits and messages. */
final class JdkXml {
  private JdkXml() {}

  static XMLInputFactory inputFactory() {
    try {
      try {
        return (XMLInputFactory) XMLInputFactory.class.getMethod("newDefaultFactory").invoke(null);
      } catch (NoSuchMethodException onJava8) {
        return Class.forName("com.sun.xml.internal.stream.XMLInputFactoryImpl", true, null)
            .asSubclass(XMLInputFactory.class)
            .getConstructor()
            .newInstance();
      }
    } catch (ReflectiveOperationException absent) {
      throw new PickpathException("this Java has no XML parser; save the table as CSV", absent);
    }
  }
}
