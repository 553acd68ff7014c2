package dev.nerode.exercise.kind.grammar.internal.classifying;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.kind.grammar.internal.symbols.GrammarText;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.unrestricted.Hierarchy;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** For each grammar: its type, and a rule that keeps it from the next. */
record HierarchyTask(List<Hierarchy> grammars) implements SheetTask {
  @Override
  public Text statement() {
    return Text.join(
        "\n\n",
        List.of(
            Text.of("classify.ask-types", grammars.size()),
            Text.of("classify.types-" + Keywords.of(grammars.get(0).convention()))));
  }

  @Override
  public List<Block> given() {
    List<Block> blocks = new ArrayList<>();
    for (int at = 0; at < grammars.size(); at++) {
      UnrestrictedGrammar grammar = grammars.get(at).grammar();
      Text terminals =
          GrammarText.set(grammar.alphabet().asList().stream().map(String::valueOf).toList());
      blocks.add(Block.paragraph("classify.grammar", name(at), grammar.start().name(), terminals));
      blocks.add(GrammarText.numbered(grammar, 1));
    }
    return blocks;
  }

  @Override
  public Sheet form() {
    List<Sheet.Option> types =
        IntStream.rangeClosed(0, Hierarchy.REGULAR)
            .mapToObj(
                type -> new Sheet.Option(String.valueOf(type), Text.of("classify.type", type)))
            .toList();
    List<Sheet.Part> parts = new ArrayList<>();
    for (int at = 0; at < grammars.size(); at++) {
      List<Rule> rules = grammars.get(at).grammar().rules();
      List<Sheet.Option> options =
          IntStream.range(0, rules.size())
              .mapToObj(
                  index ->
                      new Sheet.Option(
                          String.valueOf(index + 1), GrammarText.rule(rules.get(index))))
              .toList();
      parts.add(
          new Sheet.Choice(key("type", at), Text.of("classify.type-of", name(at)), types, false));
      parts.add(
          new Sheet.Choice(key("rule", at), Text.of("classify.rule-of", name(at)), options, true));
    }
    return new Sheet(parts, false);
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    Tally tally = new Tally();
    for (int at = 0; at < grammars.size(); at++) {
      Hierarchy hierarchy = grammars.get(at);
      int type = hierarchy.type();
      int claimed =
          answer.chosen(key("type", at)).stream().map(Integer::valueOf).findFirst().orElse(-1);
      List<Rule> named =
          answer.chosen(key("rule", at)).stream()
              .map(number -> hierarchy.grammar().rules().get(Integer.parseInt(number) - 1))
              .toList();
      tally.begin(answer, key("type", at));
      if (claimed == type) {
        tally.right();
      } else {
        tally.wrong(
            Code.WRONG_CHOICE.of("classify.wrong-type", name(at)),
            claimed < type
                ? Text.of("classify.more-restricted", type)
                : objection(hierarchy, claimed));
      }
      // To name no rule is the answer that goes with type 3.
      if (claimed != Hierarchy.REGULAR) {
        tally.begin(answer, key("rule", at));
      }
      if (type == Hierarchy.REGULAR
          ? named.isEmpty() && claimed == type
          : hierarchy.refute(named, type + 1)) {
        tally.right();
      } else if (claimed != type
          && claimed >= 0
          && claimed < Hierarchy.REGULAR
          && hierarchy.refute(named, claimed + 1)) {
        tally.carried();
      } else {
        tally.wrong(
            Code.WRONG_CHOICE.of(
                type == Hierarchy.REGULAR ? "classify.needless-rule" : "classify.wrong-rule",
                name(at),
                type + 1));
      }
    }
    return tally;
  }

  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    return 1.0 / (Hierarchy.REGULAR + 1);
  }

  @Override
  public SheetText solution(Budget budget) {
    SheetText text = SheetText.of(form());
    for (int at = 0; at < grammars.size(); at++) {
      Hierarchy hierarchy = grammars.get(at);
      List<Rule> witness = hierarchy.witness(Math.min(hierarchy.type() + 1, Hierarchy.REGULAR));
      text =
          text.line(key("type", at), hierarchy.type())
              .chosen(
                  key("rule", at),
                  witness.stream()
                      .map(rule -> hierarchy.grammar().rules().indexOf(rule) + 1)
                      .toList());
    }
    return text;
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    for (int at = 0; at < grammars.size(); at++) {
      Hierarchy hierarchy = grammars.get(at);
      int type = hierarchy.type();
      blocks.add(new Block.Heading(Text.literal(name(at))));
      blocks.add(
          Block.table(
              hierarchy.grammar().rules().stream()
                  .map(rule -> List.of(GrammarText.rule(rule), formOf(hierarchy, rule)))
                  .toList(),
              "symbols.rule",
              "classify.highest"));
      Text verdict = Text.of("classify.all-fit", name(at), type, Text.of("classify.name-" + type));
      blocks.add(
          new Block.Paragraph(
              type == Hierarchy.REGULAR
                  ? verdict
                  : Text.sentences(objection(hierarchy, type + 1), verdict)));
    }
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    int at = random.below(grammars.size());
    int type = grammars.get(at).type();
    return List.of(
        solution(budget).line(key("type", at), (type + random.between(1, 3)) % 4),
        solution(budget)
            .chosen(key("rule", at), type == Hierarchy.REGULAR ? List.of(1) : List.of()));
  }

  private static Text formOf(Hierarchy hierarchy, Rule rule) {
    boolean right = hierarchy.isLinear(rule, true);
    boolean left = hierarchy.isLinear(rule, false);
    if (right || left) {
      return Text.of(
          right && left
              ? "classify.either-linear"
              : right ? "classify.right-linear" : "classify.left-linear");
    }
    return Text.literal(
        hierarchy.fit(List.of(rule), 2) ? "2" : hierarchy.fit(List.of(rule), 1) ? "1" : "0");
  }

  private static Text objection(Hierarchy hierarchy, int type) {
    List<Rule> witness = hierarchy.witness(type);
    Rule first = witness.get(0);
    if (witness.size() > 1) {
      return Text.of("classify.clash", GrammarText.rule(first), GrammarText.rule(witness.get(1)));
    }
    String why;
    if (type == 1) {
      why = first.right().size() < first.left().size() ? "shortens" : "no-context";
    } else {
      why =
          first.left().size() > 1
              ? "long-left"
              : first.right().isEmpty() ? "vanishes" : "not-linear";
    }
    return Text.of(
        "classify.objection", GrammarText.rule(first), type, Text.of("classify.why-" + why));
  }

  private String name(int index) {
    return key("G", index);
  }

  private String key(String stem, int index) {
    return grammars.size() == 1 ? stem : stem + (index + 1);
  }
}
