package dev.nerode.web.student;

import dev.nerode.http.Caller;
import dev.nerode.store.Secrets;
import java.util.Optional;

/**
 * The receipt of the last answer to a problem that was turned away, for a browser with no script. A
 * reload sends the form as it first was, without the receipt that the page has been given since.
 */
final class ReceiptCookie {
  private final Caller caller;
  private final String name;
  private final String ofAnswer;

  ReceiptCookie(Caller caller, long problemId, String answer) {
    this.caller = caller;
    this.name = "nerode-receipt-" + problemId;
    this.ofAnswer = Secrets.digest(answer).substring(0, 12) + ".";
  }

  /** Empty if it is another answer's. */
  Optional<String> find() {
    return caller
        .cookie(name)
        .filter(value -> value.startsWith(ofAnswer))
        .map(value -> value.substring(ofAnswer.length()));
  }

  void keep(String receipt) {
    caller.keep(caller.newCookie(name, ofAnswer + receipt));
  }

  /** Once the answer is stored, the same text sent anew is another attempt. */
  void forget() {
    if (find().isPresent()) {
      caller.keep(caller.newCookie(name, "").setMaxAge(0));
    }
  }
}
