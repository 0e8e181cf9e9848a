package paramotopy.store.preferences;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Preferences as XML: {@code paramotopy_preferences}, section, setting, then name, value, type. */
public final class PreferencesFile {
  private static final String ROOT = "paramotopy_preferences";
  private static final int MAX_BYTES = 1 << 20;

  private PreferencesFile() {}

  /**
   * Reads a file. Entries of an unknown type are skipped. No entity is ever resolved.
   *
   * @throws PreferencesException if the content is unusable; the message names the file
   */
  public static Preferences read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(MAX_BYTES + 1));
    } catch (PreferencesException e) {
      throw new PreferencesException(
          file + ": " + e.getMessage() + "\nCorrect the file, or remove it to get the defaults.");
    }
  }

  /** Replaces a file in one step, so that no reader sees half of it. */
  public static void write(Preferences preferences, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft = target.resolveSibling(".prefs" + ProcessHandle.current().pid() + ".part");
    try {
      Files.writeString(draft, format(preferences));
      try (FileChannel written = FileChannel.open(draft)) {
        written.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static String format(Preferences preferences) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" ?>\n<" + ROOT + ">\n");
    for (var section : preferences.sections().entrySet()) {
      xml.append("    <").append(section.getKey()).append(">\n");
      for (var entry : section.getValue().entrySet()) {
        xml.append("        <setting>\n");
        appendField(xml, "name", entry.getKey());
        appendField(xml, "value", entry.getValue().text());
        appendField(xml, "type", entry.getValue().type().code());
        xml.append("        </setting>\n");
      }
      xml.append("    </").append(section.getKey()).append(">\n");
    }
    return xml.append("</" + ROOT + ">\n").toString();
  }

  private static void appendField(StringBuilder xml, String element, String text) {
    xml.append("            <").append(element).append('>');
    xml.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    xml.append("</").append(element).append(">\n");
  }

  static Preferences parse(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new PreferencesException("it is over 1 MB, which no preferences file is");
    }
    String text = decode(bytes).replaceFirst("^\uFEFF?\\s*", "");
    if (text.contains("<!DOCTYPE")) {
      throw new PreferencesException("a DOCTYPE is not allowed here");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      Preferences preferences = readSections(factory.createXMLStreamReader(new StringReader(text)));
      preferences.check();
      return preferences;
    } catch (XMLStreamException e) {
      String where =
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      throw new PreferencesException(where + reason);
    }
  }

  /** The original copies the bytes that were typed, whatever their encoding. */
  private static String decode(byte[] bytes) {
    if (bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1) {
      return new String(bytes, UTF_16); // The mark FE FF or FF FE.
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }

  private static Preferences readSections(XMLStreamReader xml) throws XMLStreamException {
    if (!nextChild(xml) || !xml.getLocalName().equals(ROOT)) {
      throw new PreferencesException("it does not begin with <" + ROOT + ">");
    }
    Preferences preferences = new Preferences();
    while (nextChild(xml)) {
      String section = xml.getLocalName();
      while (nextChild(xml)) {
        readSetting(xml, section, preferences);
      }
    }
    return preferences;
  }

  private static void readSetting(XMLStreamReader xml, String section, Preferences preferences)
      throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    Map<String, String> fields = new HashMap<>();
    while (nextChild(xml)) {
      fields.put(xml.getLocalName(), xml.getElementText());
    }
    String name = fields.get("name");
    String value = fields.get("value");
    String code = fields.get("type");
    if (name == null || value == null || code == null) {
      throw new PreferencesException("line " + line + ": a setting needs a name, value and type");
    }
    for (ValueType type : ValueType.values()) {
      if (code.strip().equals(type.code())) {
        preferences.put(section, name.strip(), new Setting(type, value));
      }
    }
  }

  /** Moves to the start of the next child element, or else to the end of the present one. */
  private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    return xml.nextTag() == XMLStreamConstants.START_ELEMENT;
  }
}
