package dev.nerode.exercise.bank;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.text.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Fields as YAML. Every scalar stays text, so the word {@code 010} is not taken for a number. */
public final class YamlFields {
  private static final int MOST_CHARACTERS = 2_000_000;
  private static final int MOST_VALUES = 50_000;
  private static final int DEEPEST = 20;
  private static final Pattern INDENT = Pattern.compile("(?m)^\\h+");

  // Counted while aliases are unfolded, so that a small file cannot stand for a huge one.
  private int values;
  private long characters;

  private YamlFields() {}

  /** Reads a mapping, or throws {@link BadExercise}. */
  public static Fields read(String yaml) {
    if (yaml.length() > MOST_CHARACTERS) {
      throw new BadExercise(Text.of("bank.too-large"), 0);
    }
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(DEEPEST);
    try {
      StreamReader text = new StreamReader(withPlainIndents(yaml));
      Node root =
          new Composer(new ParserImpl(text, limits), new Resolver(), limits).getSingleNode();
      if (root instanceof MappingNode mapping) {
        return new YamlFields().fields(mapping, 0);
      }
      throw new BadExercise(Text.of("bank.not-fields"), 1);
    } catch (MarkedYAMLException e) {
      throw new BadExercise(
          Text.of("bank.not-yaml", String.valueOf(e.getProblem())),
          e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1);
    } catch (YAMLException e) {
      throw new BadExercise(Text.of("bank.not-yaml", String.valueOf(e.getMessage())), 0);
    }
  }

  public static String write(Fields fields) {
    DumperOptions style = new DumperOptions();
    style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
    style.setSplitLines(false);
    return new Yaml(style).dump(plain(fields));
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
              && scalar.getScalarStyle() == DumperOptions.ScalarStyle.LITERAL;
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
    return node.getStartMark().getLine() + 1;
  }
}
