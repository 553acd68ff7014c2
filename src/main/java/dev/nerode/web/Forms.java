package dev.nerode.web;

import dev.nerode.http.Statuses;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a form sent, and answers it. */
@RequestScoped
public class Forms {
  private final Flash flash;

  Forms(Flash flash) {
    this.flash = flash;
  }

  /** Makes a change, and goes back to a page that says whether it was made. */
  public Response change(String back, String doneKey, Runnable change) {
    return attempt(
        back,
        () -> {
          change.run();
          return done(back, Text.of(doneKey));
        });
  }

  /** Goes back with the cause, if it is refused for something that the sender can mend. */
  public Response attempt(String back, Supplier<Response> action) {
    try {
      return action.get();
    } catch (Refusal refusal) {
      flash.problem(mendable(refusal).text());
      return Redirects.to(back);
    }
  }

  public Response done(String next, Text message) {
    flash.notice(message);
    return Redirects.to(next);
  }

  /** For a form with much in it: shows it again, as it was typed, with the cause. */
  public static Response again(Refusal refusal, Function<Text, TemplateInstance> page) {
    return Response.status(Statuses.of(mendable(refusal)))
        .entity(page.apply(refusal.text()).render())
        .build();
  }

  public static Response page(TemplateInstance page) {
    return Response.ok(page.render()).build();
  }

  /** A number with a decimal point or comma; null if the field is empty. */
  public static @Nullable Double decimal(@Nullable String value, String field) {
    String typed = Input.tidy(value).replace(',', '.');
    if (!typed.matches("|[+-]?(\\d{1,9}\\.?|\\d{0,9}\\.\\d{1,20})")) {
      throw Refusal.badInput("refusal.not-a-number", Input.name(field));
    }
    return typed.isEmpty() ? null : Double.valueOf(typed);
  }

  /** Null if the field is empty. */
  public static @Nullable Integer whole(@Nullable String value, String field) {
    String typed = Input.tidy(value);
    if (!typed.matches("|[+-]?\\d{1,9}")) {
      throw Refusal.badInput("refusal.not-whole", Input.name(field));
    }
    return typed.isEmpty() ? null : Integer.valueOf(typed);
  }

  /** A number as an input holds it. */
  public static String written(@Nullable Number number) {
    return number == null
        ? ""
        : BigDecimal.valueOf(number.doubleValue())
            .setScale(6, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }

  private static Refusal mendable(Refusal refusal) {
    return switch (refusal.reason()) {
      case NOT_SIGNED_IN, FORBIDDEN, NOT_FOUND -> throw refusal;
      case BAD_INPUT, CONFLICT, TOO_LARGE, TOO_MANY, UNAVAILABLE -> refusal;
    };
  }
}
