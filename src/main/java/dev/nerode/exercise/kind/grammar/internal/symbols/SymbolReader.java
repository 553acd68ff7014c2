package dev.nerode.exercise.kind.grammar.internal.symbols;

import dev.nerode.exercise.sheet.Entry;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.parsing.Derivations;
import dev.nerode.theory.parsing.FirstFollow;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads sentential forms and sets by the symbols that a grammar has, with or without spaces. */
public final class SymbolReader {
  private static final int MOST_TOKENS = 4_000;
  private static final Map<String, String> SIGNS =
      Map.of(
          Token.ARROW, "→ ⇒ ⟶ ⟹ -> --> => ==> ::= \\to \\rightarrow \\Rightarrow",
          Token.EMPTY_WORD, "ε λ Λ ɛ eps epsilon lambda \\epsilon \\varepsilon \\lambda",
          Token.DOT, "· • ∙ ⋅ ● \\cdot");

  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final Map<String, Token> spellings = new HashMap<>();
  private final int longest;

  public SymbolReader(UnrestrictedGrammar grammar) {
    SIGNS.forEach(
        (sign, ways) ->
            Stream.of(ways.split(" ", -1))
                .filter(way -> !grammar.alphabet().spells(way))
                .forEach(way -> spellings.put(way, new Token(sign, false))));
    for (Symbol symbol : symbolsOf(grammar)) {
      String name = symbol.name();
      symbols.put(name, symbol);
      spellings.put(plain(name), new Token(name, false));
      if (symbol instanceof Terminal) {
        Stream.of("'", "\"")
            .filter(quote -> !grammar.alphabet().spells(quote))
            .forEach(quote -> spellings.put(quote + name + quote, new Token(name, true)));
      } else if (!grammar.alphabet().contains('<')) {
        spellings.put("<" + plain(name) + ">", new Token(name, false));
      }
    }
    longest = spellings.keySet().stream().mapToInt(String::length).max().orElse(1);
  }

  public SymbolReader(Grammar grammar) {
    this(UnrestrictedGrammar.of(grammar));
  }

  /** The start symbol, the other nonterminals, then the terminals. */
  public static Set<Symbol> symbolsOf(UnrestrictedGrammar grammar) {
    Set<Symbol> all = new LinkedHashSet<>(List.of(grammar.start()));
    grammar.rules().stream()
        .flatMap(rule -> Stream.concat(rule.left().stream(), rule.right().stream()))
        .filter(Symbol.Nonterminal.class::isInstance)
        .forEach(all::add);
    all.addAll(Grammars.terminals(grammar.alphabet().symbols()));
    return all;
  }

  /** With subscripts, curly quotes and the like as their plain twins. */
  public static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replaceAll("[’‘′]", "'")
        .replaceAll("[“”]", "\"")
        .replace('−', '-');
  }

  /** The longest name wins, so a space is needed only where two names would run together. */
  public List<Token> tokens(Entry entry) {
    String text = plain(entry.text());
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = Math.min(text.length(), at + longest);
      while (end > at + 1 && !spellings.containsKey(text.substring(at, end))) {
        end--;
      }
      end = Math.max(end, text.offsetByCodePoints(at, 1));
      String piece = text.substring(at, end);
      if (!piece.isBlank()) {
        tokens.add(spellings.getOrDefault(piece, new Token(piece, false)));
      }
      at = end;
    }
    if (tokens.size() > MOST_TOKENS) {
      throw tooLarge(entry, MOST_TOKENS);
    }
    return tokens;
  }

  public Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  public List<Symbol> form(List<Token> tokens, Entry entry) {
    return tokens.stream()
        .filter(token -> !token.isAny(Token.EMPTY_WORD))
        .map(
            token ->
                symbol(token.text()).orElseThrow(() -> unknown(token, symbols.keySet(), entry)))
        .toList();
  }

  /** What is left of a parser's input; its end marker may be left out. */
  public String input(Entry entry) {
    List<Token> tokens = new ArrayList<>(tokens(entry));
    if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).isAny(FirstFollow.END)) {
      tokens.remove(tokens.size() - 1);
    }
    return Derivations.wordOf(form(tokens, entry))
        .orElseThrow(() -> entry.unreadable(Text.of("symbols.not-input", entry.text())));
  }

  public Set<String> set(Entry entry, Collection<String> allowed) {
    return set(tokens(entry), allowed, entry);
  }

  /** A set of those names, with or without braces and commas. The empty word's name is empty. */
  public static Set<String> set(List<Token> typed, Collection<String> allowed, Entry entry) {
    boolean braced =
        typed.size() > 1 && typed.get(0).isAny("{") && typed.get(typed.size() - 1).isAny("}");
    Set<String> members = new LinkedHashSet<>();
    boolean afterMember = false;
    for (Token token : braced ? typed.subList(1, typed.size() - 1) : typed) {
      String name = token.isAny(Token.EMPTY_WORD) ? FirstFollow.EMPTY : token.text();
      boolean known = allowed.contains(name);
      if (token.isAny(",;/|") && (afterMember || !known)) {
        afterMember = false;
      } else if (known) {
        members.add(name);
        afterMember = true;
      } else if (!Entry.isSignForNothing(token.text())) {
        throw unknown(token, allowed, entry);
      }
    }
    return members;
  }

  public static UnreadableInput tooLarge(Entry entry, int most) {
    return new UnreadableInput(Code.TOO_LARGE.of("symbols.too-large", most), entry.line(), 0);
  }

  private static UnreadableInput unknown(Token token, Collection<String> allowed, Entry entry) {
    Text names = Text.join(" ", allowed.stream().map(Text::word).toList());
    return new UnreadableInput(
        Code.UNKNOWN_SYMBOL.of("symbols.unknown", token.text(), names), entry.line(), 0);
  }
}
