package dev.nerode.web.account;

import dev.nerode.account.Account;
import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.Credentials;
import dev.nerode.account.PersonalData;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.course.roster.PasswordLinks;
import dev.nerode.http.Caller;
import dev.nerode.http.Site;
import dev.nerode.store.Input;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The admin's list of users. */
@Path("/admin")
@Produces(MediaType.TEXT_HTML)
public class AdminPages {
  private static final String PATH = "/admin";

  @CheckedTemplate(basePath = "account")
  static final class Templates {
    static native TemplateInstance users(
        List<Account> accounts, String query, int page, boolean more);

    static native TemplateInstance user(Account account, List<CreatesCourses> choices);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Site site;
  @Inject Forms forms;
  @Inject Accounts accounts;
  @Inject PasswordLinks links;
  @Inject Credentials credentials;
  @Inject PersonalData personalData;

  @GET
  public String list(@RestQuery @Nullable String q, @RestQuery @DefaultValue("1") int page) {
    List<Account> found = accounts.search(caller.user(), q, page);
    return Templates.users(found, Input.tidy(q), page, found.size() == Accounts.PAGE).render();
  }

  /** The new user chooses their own password, by a link. */
  @POST
  @Path("users")
  public Response create(
      @RestForm @Nullable String username,
      @RestForm @Nullable String name,
      @RestForm boolean teaches) {
    caller.user().requireAdmin();
    return forms.attempt(
        PATH,
        () -> {
          long id =
              accounts
                  .register(
                      username, name, "", null, teaches ? CreatesCourses.YES : CreatesCourses.NO)
                  .id();
          SecurityLog.record(Event.ACCOUNT_CREATED, "account", id, "by", caller.user().id());
          return passwordLink(id);
        });
  }

  @GET
  @Path("users/{user}")
  public String show(long user) {
    caller.user().requireAdmin();
    return Templates.user(accounts.get(user), List.of(CreatesCourses.values())).render();
  }

  @POST
  @Path("users/{user}")
  public Response change(
      long user,
      @RestForm @Nullable String name,
      @RestForm boolean admin,
      @RestForm boolean active,
      @RestForm @Nullable String createsCourses) {
    return forms.change(
        PATH + "/users/" + user,
        "teach.saved",
        () ->
            accounts.change(
                caller.user(),
                user,
                new Accounts.Change(
                    name,
                    admin,
                    active,
                    Input.choice(createsCourses, "createsCourses", CreatesCourses.class))));
  }

  @POST
  @Path("users/{user}/password-link")
  public Response passwordLink(long user) {
    return SecretPage.ofLink(links.forUser(caller.user(), user), site, PATH);
  }

  @POST
  @Path("users/{user}/sign-out")
  public Response signOut(long user) {
    return forms.change(
        PATH + "/users/" + user,
        "profile.revoked-all",
        () -> credentials.revokeAll(caller.user(), user));
  }

  @POST
  @Path("users/{user}/erase")
  public Response erase(long user, @RestForm @Nullable String username) {
    return forms.attempt(
        PATH + "/users/" + user,
        () -> {
          personalData.erase(caller.user(), user, username);
          return forms.done(PATH, Text.of("profile.erased"));
        });
  }
}
