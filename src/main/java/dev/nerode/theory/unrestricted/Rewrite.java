package dev.nerode.theory.unrestricted;

/** A rule on forms that are packed as one {@code char} a symbol. */
record Rewrite(String from, String to) {
  Rewrite inverse() {
    return new Rewrite(to, from);
  }

  String applied(String form, int at) {
    return form.substring(0, at) + to + form.substring(at + from.length());
  }
}
