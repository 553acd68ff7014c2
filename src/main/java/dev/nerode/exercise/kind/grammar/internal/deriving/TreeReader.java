package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.kind.grammar.internal.symbols.SymbolReader;
import dev.nerode.exercise.kind.grammar.internal.symbols.Token;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.text.Text;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Reads {@code S(a S(ε) b)}, with round or square brackets. A bracket that is a terminal needs no
 * quotes if it is paired among the children of one node.
 */
final class TreeReader {
  private static final int DEEPEST = 200;

  private final SymbolReader symbols;
  private final Entry entry;
  private final Deque<Token> tokens;

  TreeReader(SymbolReader symbols, Entry entry) {
    this.symbols = symbols;
    this.entry = entry;
    this.tokens = new ArrayDeque<>(symbols.tokens(entry));
  }

  /** A blank entry is the start symbol, not yet expanded. */
  TypedTree read(Symbol start) {
    TypedTree tree = tokens.isEmpty() ? new TypedTree(start, false, List.of()) : node(0);
    if (!tokens.isEmpty()) {
      throw entry.unreadable(Text.of("derive.after-tree", tokens.getFirst().text()));
    }
    return tree;
  }

  private TypedTree node(int depth) {
    if (depth > DEEPEST) {
      throw SymbolReader.tooLarge(entry, DEEPEST);
    }
    Token head = tokens.remove();
    if (head.isAny(Token.EMPTY_WORD)
        || (head.isAny("()[]") && symbols.symbol(head.text()).isEmpty())) {
      throw entry.unreadable(Text.of("derive.bad-tree", head.text()));
    }
    Symbol symbol = symbols.form(List.of(head), entry).get(0);
    if (symbol instanceof Symbol.Terminal || tokens.isEmpty() || !tokens.getFirst().isAny("([")) {
      return new TypedTree(symbol, false, List.of());
    }
    String opener = tokens.remove().text();
    String closer = opener.equals("(") ? ")" : "]";
    List<TypedTree> children = new ArrayList<>();
    int unpaired = 0;
    while (!tokens.isEmpty() && (unpaired > 0 || !tokens.getFirst().isAny(closer))) {
      Token next = tokens.getFirst();
      unpaired += next.isAny(opener) ? 1 : next.isAny(closer) ? -1 : 0;
      if (next.isAny(Token.EMPTY_WORD) || (next.isAny(",") && symbols.symbol(",").isEmpty())) {
        tokens.remove();
      } else {
        children.add(node(depth + 1));
      }
    }
    if (tokens.poll() == null) {
      throw entry.unreadable(Text.of("derive.unclosed", symbol.name() + opener));
    }
    return new TypedTree(symbol, true, children);
  }
}
