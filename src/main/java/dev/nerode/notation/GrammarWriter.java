package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a grammar's rules, with neighbours that share a left side on one line. */
final class GrammarWriter {
  private static final Pattern SHORT_NAME =
      Pattern.compile("\\p{Lu}(?:\\d*+|_\\p{L}[\\p{L}\\d]*+)'*+|\\[[\\p{L}\\d_',$#]++]");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_']*+");

  private final UnrestrictedGrammar grammar;
  private final Voice voice;
  private final Set<Symbol> defined = new HashSet<>();
  private final Set<Symbol> used = new HashSet<>();
  private final boolean contextFree;
  private final boolean spaced;

  GrammarWriter(UnrestrictedGrammar grammar, Voice voice) {
    this.grammar = grammar;
    this.voice = voice;
    for (Rule rule : grammar.rules()) {
      if (rule.left().size() == 1) {
        defined.add(rule.left().get(0));
      }
      used.addAll(rule.right());
    }
    contextFree =
        grammar.rules().stream()
            .allMatch(rule -> rule.left().size() == 1 && rule.left().get(0) instanceof Nonterminal);
    spaced = grammar.rules().stream().anyMatch(rule -> rule.right().size() > 1);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    List<Rule> rules = grammar.rules();
    if (rules.isEmpty() || !rules.get(0).left().equals(List.of(grammar.start()))) {
      lines.add("start: " + symbol(grammar.start()));
    }
    for (int at = 0; at < rules.size(); ) {
      List<Symbol> left = rules.get(at).left();
      List<String> rights = new ArrayList<>();
      for (; at < rules.size() && rules.get(at).left().equals(left); at++) {
        rights.add(side(rules.get(at).right()));
      }
      // Only quotes show that a left side with no nonterminal is meant.
      String written =
          left.stream().anyMatch(Nonterminal.class::isInstance)
              ? side(left)
              : Quoting.quote(left.stream().map(Symbol::name).collect(Collectors.joining()));
      written = written.startsWith("#") ? "\"#\"" + written.substring(1) : written;
      lines.add(written + " -> " + String.join(" | ", rights));
    }
    return lines;
  }

  private String side(List<Symbol> symbols) {
    return symbols.isEmpty()
        ? MachineText.emptyWord(grammar.alphabet(), voice)
        : symbols.stream().map(this::symbol).collect(Collectors.joining(" "));
  }

  private String symbol(Symbol symbol) {
    String name = symbol.name();
    if (symbol instanceof Nonterminal) {
      if (isBare(symbol)) {
        return name;
      }
      boolean plain =
          WORD.matcher(name).matches()
              && Quoting.isPlainName(name)
              && !grammar.alphabet().contains('<');
      return "<" + (plain ? name : Quoting.quote(name)) + ">";
    }
    if ("<>".contains(name) || defined.contains(new Nonterminal(name)) || name.equals("'")) {
      return Quoting.quote(name);
    }
    return contextFree && "()*/-=.".contains(name) ? name : Quoting.symbol(name);
  }

  /** Whether the reader will know it for a nonterminal without angle brackets. */
  private boolean isBare(Symbol symbol) {
    String name = symbol.name();
    if (!Spelling.tidyName(name).equals(name)
        || Spelling.isEmptyWord(name)
        || Spelling.isEmptySet(name)
        || name.length() > Limits.NAME.most()
        || (name.length() == 1 && grammar.alphabet().spells(name))) {
      return false;
    }
    if (!defined.contains(symbol)) {
      return !contextFree && name.matches("[A-Z]");
    }
    return SHORT_NAME.matcher(name).matches()
        || (contextFree
            && WORD.matcher(name).matches()
            && (symbol.equals(grammar.start()) || (spaced && used.contains(symbol))));
  }
}
