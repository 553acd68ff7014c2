package dev.nerode.exercise.kind.grammar.internal.symbols;

import dev.nerode.exercise.Block;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes forms, rules, sets and trees so that the readers of this package take them back. */
public final class GrammarText {
  private static final Comparator<String> MARKERS_LAST =
      Comparator.comparing((String name) -> name.isEmpty() || name.equals(FirstFollow.END))
          .thenComparing(Comparator.naturalOrder());

  private GrammarText() {}

  public static Text form(List<? extends Symbol> form) {
    return Text.word(form.stream().map(Symbol::name).collect(Collectors.joining(" ")));
  }

  public static Text rule(Rule rule) {
    return rule(new UnrestrictedGrammar.Rule(List.of(rule.left()), rule.right()));
  }

  public static Text rule(UnrestrictedGrammar.Rule rule) {
    return Text.join(" → ", List.of(form(rule.left()), form(rule.right())));
  }

  public static Text rules(Collection<Rule> rules) {
    return Text.join(", ", rules.stream().map(GrammarText::rule).toList());
  }

  /** The rules, one a line, each after its number. */
  public static Block numbered(UnrestrictedGrammar grammar, int first) {
    List<Text> lines = new ArrayList<>();
    for (UnrestrictedGrammar.Rule rule : grammar.rules()) {
      String number = "(" + (first + lines.size()) + ")  ";
      lines.add(voice -> number + rule(rule).in(voice));
    }
    return Block.listing(lines);
  }

  public static Text set(Collection<String> names) {
    return names.isEmpty()
        ? Text.literal("∅")
        : voice -> "{" + members(names, ", ").in(voice) + "}";
  }

  public static Text members(Collection<String> names, String separator) {
    return Text.join(
        separator,
        names.stream()
            .sorted(MARKERS_LAST)
            .map(name -> Text.word(quoted(name, "{},;/|")))
            .toList());
  }

  public static Text derivation(List<List<Symbol>> forms) {
    return Text.join(" ⇒ ", forms.stream().map(GrammarText::form).toList());
  }

  public static Text tree(ParseTree tree) {
    if (tree.symbol() instanceof Symbol.Terminal) {
      return Text.literal(quoted(tree.symbol().name(), "()"));
    }
    Text children = Text.join(" ", tree.children().stream().map(GrammarText::tree).toList());
    return voice -> tree.symbol().name() + "(" + voice.word(children.in(voice)) + ")";
  }

  private static String quoted(String name, String signs) {
    return name.length() == 1 && signs.contains(name) ? "'" + name + "'" : name;
  }
}
