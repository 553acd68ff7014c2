package dev.nerode.exercise.bank;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.NonPrintableStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.representer.StandardRepresenter;

/**
 * Fields as YAML 1.2. Every scalar stays text, so the word {@code 010} is not taken for a number.
 */
public final class YamlFields {
  private static final int MOST_CHARACTERS = 2_000_000;
  private static final int MOST_VALUES = 50_000;
  private static final int DEEPEST = 20;
  private static final Pattern INDENT = Pattern.compile("(?m)^\\h+");

  /** Odd spaces and line ends would not be read back as they were. */
  private static final Pattern NEEDS_ESCAPES = Pattern.compile("[\\p{Z}\\p{C}&&[^ \\n]]");

  // Counted while aliases are unfolded, so that a small file cannot stand for a huge one.
  private int values;
  private long characters;

  private YamlFields() {}

  /** Reads a mapping, or throws {@link BadExercise}. */
  public static Fields read(String yaml) {
    if (yaml.length() > MOST_CHARACTERS) {
      throw new BadExercise(Text.of("bank.too-large"), 0);
    }
    try {
      String text = withPlainIndents(yaml);
      // The buffer takes the whole text, since a refill may cut a surrogate pair.
      LoadSettings settings = LoadSettings.builder().setBufferSize(text.length() + 1).build();
      limitNesting(new Parse(settings).parseString(text));
      if (new Compose(settings).composeString(text).orElse(null) instanceof MappingNode mapping) {
        return new YamlFields().fields(mapping, 0);
      }
      throw new BadExercise(Text.of("bank.not-fields"), 1);
    } catch (MarkedYamlEngineException e) {
      throw new BadExercise(
          Text.of("bank.not-yaml", String.valueOf(e.getProblem())), line(e.getProblemMark()));
    } catch (YamlEngineException e) {
      throw new BadExercise(Text.of("bank.not-yaml", String.valueOf(e.getMessage())), 0);
    }
  }

  public static String write(Fields fields) {
    DumpSettings style =
        DumpSettings.builder()
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setSplitLines(false)
            .setNonPrintableStyle(NonPrintableStyle.ESCAPE)
            .build();
    StandardRepresenter escaping =
        new StandardRepresenter(style) {
          @Override
          protected Node representScalar(Tag tag, String value, ScalarStyle usual) {
            return super.representScalar(
                tag,
                value,
                NEEDS_ESCAPES.matcher(value).find() ? ScalarStyle.DOUBLE_QUOTED : usual);
          }
        };
    return new Dump(style, escaping).dumpToString(plain(fields));
  }

  /** Composing recurses, so the depth is measured first. */
  private static void limitNesting(Iterable<Event> events) {
    int depth = 0;
    for (Event event : events) {
      if (event instanceof CollectionStartEvent && ++depth > DEEPEST) {
        throw new BadExercise(Text.of("bank.too-large"), line(event.getStartMark()));
      }
      depth -= event instanceof CollectionEndEvent ? 1 : 0;
    }
  }

  /** The value as maps, lists and strings. */
  static Object plain(Object value) {
    if (value instanceof Fields fields) {
      Map<String, Object> map = new LinkedHashMap<>();
      fields.values().forEach((key, inner) -> map.put(key, plain(inner)));
      return map;
    }
    return value instanceof List<?> list ? list.stream().map(YamlFields::plain).toList() : value;
  }

  /** Text pasted from a web page is indented with no-break spaces, which YAML takes for letters. */
  private static String withPlainIndents(String yaml) {
    return INDENT
        .matcher(yaml)
        .replaceAll(indent -> indent.group().replaceAll("\\p{Zs}", " "))
        .replaceAll(":\\p{Zs}", ": ");
  }

  private Fields fields(MappingNode mapping, int depth) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    for (NodeTuple field : mapping.getValue()) {
      if (!(field.getKeyNode() instanceof ScalarNode key)) {
        throw new BadExercise(Text.of("bank.braces"), line(field.getKeyNode()));
      }
      if (fields.put(key.getValue(), value(field.getValueNode(), depth + 1)) != null) {
        throw new BadExercise(Text.of("bank.repeated-field", key.getValue()), line(key));
      }
      boolean block =
          field.getValueNode() instanceof ScalarNode scalar
              && scalar.getScalarStyle() == ScalarStyle.LITERAL;
      lines.put(key.getValue(), line(key) + (block ? 1 : 0));
    }
    return new Fields(fields, lines, line(mapping));
  }

  private Object value(Node node, int depth) {
    characters += node instanceof ScalarNode scalar ? scalar.getValue().length() : 0;
    if (++values > MOST_VALUES || characters > MOST_CHARACTERS || depth > DEEPEST) {
      throw new BadExercise(Text.of("bank.too-large"), line(node));
    }
    if (node instanceof MappingNode mapping) {
      return fields(mapping, depth);
    }
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> value(item, depth + 1)).toList();
    }
    return ((ScalarNode) node).getValue();
  }

  private static int line(Node node) {
    return line(node.getStartMark());
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(place -> place.getLine() + 1).orElse(0);
  }
}
