package dev.nerode.notation.jflap;

import dev.nerode.notation.Grammars;
import dev.nerode.notation.Lexicon;
import dev.nerode.notation.Limits;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes a grammar of a file's productions. Each capital is a variable, unless the file lists them.
 */
final class GrammarFile {
  private final Element root;
  private final Labels labels;
  private final Lexicon variables = new Lexicon();
  private final boolean listsVariables;
  private final Set<Character> onLeft = new HashSet<>();
  private long length;

  GrammarFile(Element root, Labels labels) {
    this.root = root;
    this.labels = labels;
    root.all("variable").forEach(variable -> variables.add(variable.text()));
    listsVariables = root.first("variable").isPresent();
  }

  Machine read() {
    List<Element> productions =
        root.all("production").stream()
            .filter(rule -> !(rule.text("left") + rule.text("right")).isBlank())
            .toList();
    if (productions.isEmpty()) {
      throw root.error("no-productions");
    }
    productions.stream()
        .map(rule -> rule.text("left").strip())
        .filter(left -> left.length() == 1)
        .forEach(left -> onLeft.add(left.charAt(0)));
    List<Rule> rules = new ArrayList<>();
    for (Element production : productions) {
      List<Symbol> left = symbols(labels.word(production.text("left")), production);
      if (left.isEmpty()) {
        throw production.error("no-left-side", Labels.shown(production.text("right")));
      }
      for (String right : labels.alternatives(production.text("right"), "|")) {
        rules.add(new Rule(left, symbols(right, production)));
        length += left.size();
        Limits.TRANSITIONS.check(rules.size());
      }
    }
    List<Symbol> first =
        root.text("start").isEmpty()
            ? rules.get(0).left()
            : List.of(new Nonterminal(root.text("start")));
    if (first.size() != 1 || !(first.get(0) instanceof Nonterminal start)) {
      throw productions
          .get(0)
          .error("bad-start-symbol", Labels.shown(productions.get(0).text("left")));
    }
    if (!start.name().equals("S") && root.text("start").isEmpty() && onLeft.contains('S')) {
      labels.notice("start-symbol", start.name());
    }
    return Grammars.narrowest(new UnrestrictedGrammar(labels.alphabet(), start, rules));
  }

  private List<Symbol> symbols(String side, Element place) {
    length += side.length();
    Limits.LENGTH.check(length);
    List<Symbol> symbols = new ArrayList<>();
    for (int at = 0; at < side.length(); at += symbols.get(symbols.size() - 1).name().length()) {
      char c = side.charAt(at);
      List<String> named = variables.at(side, at);
      if (!named.isEmpty()) {
        symbols.add(new Nonterminal(named.get(0)));
      } else if (listsVariables || !Character.isUpperCase(c)) {
        symbols.add(new Symbol.Terminal(labels.admit(c, place)));
      } else if (labels.isSymbol(c) && !onLeft.contains(c)) {
        labels.notice("capital-terminal", c);
        symbols.add(new Symbol.Terminal(labels.admit(c, place)));
      } else {
        symbols.add(new Nonterminal(String.valueOf(c)));
      }
    }
    return symbols;
  }
}
