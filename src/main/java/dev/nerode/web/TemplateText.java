package dev.nerode.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.course.ProblemView;
import dev.nerode.course.internal.DrawnTasks;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.print.HtmlBlocks;
import dev.nerode.exercise.print.Markup;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import io.quarkus.arc.Arc;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The templates' namespace {@code t}: words, numbers and times in the visitor's language. */
@TemplateExtension(namespace = "t")
public final class TemplateText {
  private static final Pattern NOTATION = Pattern.compile("`([^`]+)`");

  private TemplateText() {}

  /** A {@link Text}, or a message key with its arguments, as plain text. */
  static String say(Object message, Object... arguments) {
    return NOTATION.matcher(spoken(message, arguments)).replaceAll("$1");
  }

  /** As {@link #say}, with what stands in backticks set as notation. */
  static RawString rich(Object message, Object... arguments) {
    return new RawString(Markup.inline(spoken(message, arguments)));
  }

  /** A text as it is, backticks and all. */
  static String verbatim(Text text) {
    return text.in(voice());
  }

  /** A statement, for an element of the class {@code prose}. */
  static RawString markdown(Text text) {
    return new RawString(Markup.markdown(text, voice()));
  }

  /** What is given, or a worked solution, for an element of the class {@code prose}. */
  static RawString blocks(List<Block> blocks) {
    return new RawString(HtmlBlocks.write(blocks, voice()));
  }

  /** What an assigned problem gives, which has mostly been drawn already. */
  static RawString given(ProblemView problem) {
    Visitor visitor = Arc.container().instance(Visitor.class).get();
    DrawnTasks drawn = Arc.container().instance(DrawnTasks.class).get();
    return new RawString(drawn.given(visitor.who(), problem.variant(), voice()));
  }

  /** A word of a language, or the sign for the empty word. */
  static String word(String word) {
    return voice().word(word);
  }

  /** A constant as it stands in keys and addresses, such as {@code after-close}. */
  static String keyword(Object constant) {
    return Keywords.of((Enum<?>) constant);
  }

  /** With at most two decimals. */
  static String number(Object value) {
    NumberFormat format = NumberFormat.getInstance(locale());
    format.setMaximumFractionDigits(2);
    return format.format(value);
  }

  /** A moment in UTC, which the page's script puts in the browser's time zone. */
  static RawString time(Instant moment) {
    String shown =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withLocale(locale())
            .format(moment.atOffset(ZoneOffset.UTC));
    return new RawString("<time datetime=\"" + moment + "\">" + shown + " UTC</time>");
  }

  /** A fraction from 0 to 1. Only a whole 1 shows as 100%. */
  static String percent(Number fraction) {
    double value = fraction.doubleValue();
    return NumberFormat.getPercentInstance(locale())
        .format(value < 1 ? Math.min(value, 0.99) : value);
  }

  /** The address of a file below {@code static/}. */
  static String asset(String path) {
    return Arc.container().instance(Assets.class).get().address(path);
  }

  /** A value as it must stand in a query string. */
  static String query(String value) {
    return URLEncoder.encode(value, UTF_8);
  }

  private static String spoken(Object message, Object... arguments) {
    return (message instanceof Text text ? text : Text.of(message.toString(), arguments))
        .in(voice());
  }

  private static Locale locale() {
    return Locale.forLanguageTag(voice().lang().code());
  }

  private static Voice voice() {
    return Arc.container().instance(Visitor.class).get().voice();
  }
}
