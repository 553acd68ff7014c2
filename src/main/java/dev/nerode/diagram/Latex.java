package dev.nerode.diagram;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Keeps text as text in LaTeX. What it writes is ASCII, and needs pdflatex with amssymb alone. */
public final class Latex {
  private static final Map<Integer, String> SIGNS = signs();

  private Latex() {}

  /** For text mode. A character that TeX's fonts lack is shown by its number, as [U+4E2D]. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(character -> safe.append(escape(character)));
    return safe.toString();
  }

  private static String escape(int character) {
    String sign = SIGNS.get(character);
    if (sign != null) {
      return sign;
    }
    if (Character.isWhitespace(character) || Character.isSpaceChar(character)) {
      return " ";
    }
    String text = Character.toString(character);
    if (character > ' ' && character <= '~') {
      return text;
    }
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
    if (plain.equals(text)) {
      return numbered(character);
    }
    int accent =
        plain.length() == 2 && plain.charAt(0) <= 'z'
            ? "\u0300\u0301\u0302\u0303\u0304\u0307\u0308\u030a\u030c\u0327"
                .indexOf(plain.charAt(1))
            : -1;
    if (accent >= 0 && Character.isLetter(plain.charAt(0))) {
      return "\\"
          + "`'^~=.\"rvc".charAt(accent)
          + "{"
          + (plain.charAt(0) == 'i' ? "\\i" : plain.substring(0, 1))
          + "}";
    }
    String name = Objects.requireNonNullElse(Character.getName(character), "");
    String base = plain.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
    if (name.contains("SUBSCRIPT")) {
      return "\\textsubscript{" + base + "}";
    }
    return name.matches(".*(SUPERSCRIPT|MODIFIER LETTER|ORDINAL).*")
        ? "\\textsuperscript{" + base + "}"
        : base;
  }

  private static String numbered(int character) {
    return String.format(Locale.ROOT, "{[}U+%04X{]}", character);
  }

  private static Map<Integer, String> signs() {
    Map<Integer, String> signs = new HashMap<>();
    // Braces keep a sign from joining its neighbours into a ligature or an optional argument.
    add(
        signs,
        "{%s}",
        """
        \\ \\textbackslash  { \\{  } \\}  $ \\$  & \\&  # \\#  % \\%  _ \\_  ^ \\textasciicircum
        ~ \\textasciitilde  < \\textless  > \\textgreater  | \\textbar  [ [  ] ]  * *  - -
        ` \\`{}  ' '  " \\texttt{\\char34}  ‘ `  ’ '  “ ``  ” ''  « ``  » ''
        ¿ \\textquestiondown  ¡ \\textexclamdown  – \\textendash  — \\textemdash  … \\ldots
        ␣ \\textvisiblespace  ß \\ss  æ \\ae  Æ \\AE  ø \\o  Ø \\O  œ \\oe  ł \\l  § \\S  ¶ \\P  £ \\pounds
        ¢ \\textcent  € \\texteuro  ° \\textdegree  † \\dag  Α A  Β B  Ε E  Ζ Z  Η H  Ι I  Κ K  Μ M
        Ν N  Ο O  Ρ P  Τ T  Χ X  ο o
        """);
    add(
        signs,
        "\\ensuremath{\\%s}",
        """
        α alpha  β beta  γ gamma  δ delta  ε varepsilon  ϵ epsilon  ζ zeta  η eta  θ theta  ι iota
        κ kappa  λ lambda  μ mu  ν nu  ξ xi  π pi  ρ rho  σ sigma  ς varsigma  τ tau  υ upsilon
        φ varphi  ϕ phi  χ chi  ψ psi  ω omega  Γ Gamma  Δ Delta  Θ Theta  Λ Lambda  Ξ Xi  Π Pi
        Σ Sigma  Υ Upsilon  Φ Phi  Ψ Psi  Ω Omega  → rightarrow  ← leftarrow  ↔ leftrightarrow
        ↑ uparrow  ↓ downarrow  ⇒ Rightarrow  ⇐ Leftarrow  ⇔ Leftrightarrow  ↦ mapsto
        ⟶ longrightarrow  ⟹ Longrightarrow  ∅ emptyset  ∪ cup  ∩ cap  ∖ setminus  ∈ in  ∉ notin
        ⊂ subset  ⊃ supset  ⊆ subseteq  ⊇ supseteq  ⊊ subsetneq  ⊈ nsubseteq  ≤ leq  ≥ geq  ≠ neq
        ≡ equiv  ≢ not\\equiv  ≈ approx  ∼ sim  ≁ nsim  × times  ÷ div  ± pm  · cdot  ⋅ cdot  ∘ circ
        • bullet  ∗ ast  ⋆ star  ⋯ cdots  ⋮ vdots  ∀ forall  ∃ exists  ¬ neg  ∧ wedge  ∨ vee  ⊕ oplus
        ⊢ vdash  ⊣ dashv  ⊥ bot  ⊤ top  ⊔ sqcup  □ square  ☐ square  ■ blacksquare  ∎ blacksquare
        ○ bigcirc  △ triangle  ▷ triangleright  ◁ triangleleft  ⟨ langle  ⟩ rangle  ⌊ lfloor
        ⌋ rfloor  ⌈ lceil  ⌉ rceil  ∞ infty  ∑ sum  √ surd  ∣ mid  ∤ nmid  ✓ checkmark  ✔ checkmark
        ✗ times  ✘ times  ℕ mathbb{N}  ℤ mathbb{Z}  ℓ ell  − mathord{-}  ′ mathord{}'  ♯ sharp  ♭ flat
        """);
    return Map.copyOf(signs);
  }

  private static void add(Map<Integer, String> signs, String form, String pairs) {
    String[] words = pairs.strip().split("\\s+", -1);
    for (int at = 0; at < words.length; at += 2) {
      signs.put(words[at].codePointAt(0), form.replace("%s", words[at + 1]));
    }
  }
}
