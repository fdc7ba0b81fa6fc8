package io.pickpath.formats.internal.workbook;

import io.pickpath.PickpathException;
import java.util.List;
import javax.xml.stream.XMLInputFactory;

/** The JDK's own XML parser. A host may have installed another, with other limits and messages. */
final class JdkXml {
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private JdkXml() {}

  /**
   * Returns a parser that counts no entities. Java 24 allows a document 100,000, such as escaped
   * ampersands. Without a DTD none can grow, so the limit on the file's size is enough.
   */
  static XMLInputFactory inputFactory() {
    XMLInputFactory factory = newFactory();
    for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty(LIMITS + limit, "0");
    }
    factory.setProperty(LIMITS + "elementAttributeLimit", "10000");
    factory.setProperty(LIMITS + "maxElementDepth", "0");
    return factory;
  }

  private static XMLInputFactory newFactory() {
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
