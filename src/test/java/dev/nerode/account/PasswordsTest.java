package dev.nerode.account;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.store.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "password",
        "Password1",
        "p@ssw0rd",
        "12345678",
        "qwertyuiop",
        "aaaaaaaaaaaaaaaa",
        "contraseña",
        "nerode2024",
        "mgarcia77",
        "Etxeberria1",
        "ｐａｓｓｗｏｒｄ"
      })
  void aPasswordThatIsEasyToGuessCannotBeChosen(String password) {
    Refusal refusal =
        assertThrows(
            Refusal.class, () -> Passwords.hashChosen(password, "mgarcia77", "Maite Etxeberria"));
    assertEquals("easy-password", refusal.code());
  }

  @Test
  void anyCharactersWillDoAndAllOfThemCount() {
    String phrase =
        "el ñandú cruza la vía sin mirar, y luego vuelve a casa por el camino más largo de todos ";
    String hash = Passwords.hashChosen(phrase + "1", "ann", "Ann");
    assertTrue(
        Passwords.matches(
            Passwords.digestOfGuess(
                java.text.Normalizer.normalize(phrase + "1", java.text.Normalizer.Form.NFD)),
            hash));
    assertFalse(Passwords.matches(Passwords.digestOfGuess(phrase + "2"), hash));
  }
}
