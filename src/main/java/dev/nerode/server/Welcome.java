package dev.nerode.server;

import dev.nerode.account.Accounts;
import dev.nerode.store.Secrets;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes the first accounts before the port opens, and says where the server is once it has. */
@ApplicationScoped
class Welcome implements QuarkusApplication {
  private final Accounts accounts;
  private final SampleCourse sample;
  private final String url;
  private final boolean demo;

  Welcome(
      Accounts accounts,
      SampleCourse sample,
      @ConfigProperty(name = "nerode.url") String url,
      @ConfigProperty(name = "nerode.demo") boolean demo) {
    this.sample = sample;
    this.demo = demo;
    this.accounts = accounts;
    this.url = url;
  }

  void prepare(@Observes StartupEvent start) {
    Optional<String> chosen = Settings.read(System.getenv()).adminPassword();
    String password = chosen.orElseGet(() -> Secrets.readable(16));
    if (accounts.createFirstAdmin(password) && chosen.isEmpty()) {
      Console.say("server.admin-password", password);
    }
    if (demo) {
      String shared = sample.ensure();
      Console.say("server.demo-student", SampleCourse.STUDENT, shared);
      Console.say("server.demo-instructor", SampleCourse.INSTRUCTOR, shared);
    }
  }

  @Override
  public int run(String... arguments) {
    Console.say("server.ready", url);
    Quarkus.waitForExit();
    return 0;
  }
}
