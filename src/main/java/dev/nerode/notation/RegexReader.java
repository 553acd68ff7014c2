package dev.nerode.notation;

import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.RegularExpression;
import java.util.List;

/**
 * Reads a regular expression by itself, with no headers. Bad input throws {@link UnreadableInput}.
 */
public final class RegexReader {
  private RegexReader() {}

  /** The options give the alphabet, if there is one, and the meaning of {@code +}. */
  public static RegularExpression read(String text, ReadOptions options) {
    Limits.BYTES.check(text.length());
    Draft draft = new Draft(List.of(), options);
    draft.body.add(SourceLines.line(text.replace('\n', ' ').replace('\r', ' '), 1, false));
    return read(draft);
  }

  public static RegularExpression read(String text) {
    return read(text, ReadOptions.NONE);
  }

  static RegularExpression read(Draft draft) {
    InputSymbols symbols = InputSymbols.of(draft);
    ReadOptions.PlusMeans plus =
        draft.value(Header.PLUS).map(Vocabulary::plus).orElse(draft.options.plus());
    List<RegexTokens.Token> tokens = new RegexTokens(draft, symbols).scan();
    Regex tree = new RegexParser(tokens, plus).parse();
    return new RegularExpression(symbols.alphabet(), tree);
  }
}
