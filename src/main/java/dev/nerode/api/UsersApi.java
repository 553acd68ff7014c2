package dev.nerode.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.account.Account;
import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.Credentials;
import dev.nerode.account.PersonalData;
import dev.nerode.account.SignIn;
import dev.nerode.account.User;
import dev.nerode.http.Caller;
import dev.nerode.http.Downloads;
import dev.nerode.http.internal.HashesPassword;
import dev.nerode.store.Input;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Accounts. */
@Path("/api/v1/users")
public class UsersApi {
  record NewUser(
      @Nullable String username,
      @Nullable String password,
      @Nullable String name,
      @Nullable String createsCourses) {}

  record UserChange(
      @Nullable String name,
      @Nullable Boolean admin,
      @Nullable Boolean active,
      @Nullable String createsCourses) {}

  record Erasure(@Nullable String username) {}

  record PasswordChange(@Nullable String current, @Nullable String password) {}

  record UserDetails(
      long id,
      String username,
      String name,
      String email,
      boolean admin,
      boolean active,
      CreatesCourses createsCourses) {
    static UserDetails of(Account account) {
      return new UserDetails(
          account.id,
          account.username,
          account.name,
          account.email,
          account.admin,
          account.active,
          account.createsCourses);
    }
  }

  private final Caller caller;
  private final Accounts accounts;
  private final SignIn signIn;
  private final Credentials credentials;
  private final PersonalData personalData;

  UsersApi(
      Caller caller,
      Accounts accounts,
      SignIn signIn,
      Credentials credentials,
      PersonalData personalData) {
    this.caller = caller;
    this.accounts = accounts;
    this.signIn = signIn;
    this.credentials = credentials;
    this.personalData = personalData;
  }

  @POST
  @Operation(summary = "Add a user (admin)")
  @HashesPassword
  public RestResponse<User> create(NewUser user) {
    caller.user().requireAdmin();
    CreatesCourses creates =
        createsCourses(Replies.body(user).createsCourses()).orElse(CreatesCourses.UNLESS_STUDENT);
    return Replies.created(
        accounts.create(caller.user(), user.username(), user.name(), user.password(), creates));
  }

  @GET
  @Operation(summary = "Search the users (admin)")
  public RestResponse<List<UserDetails>> search(
      @RestQuery @DefaultValue("") String q, @RestQuery @DefaultValue("1") int page) {
    return Replies.page(
        accounts.search(caller.user(), q, page).stream().map(UserDetails::of).toList(),
        Accounts.PAGE,
        "/api/v1/users?q=" + URLEncoder.encode(Input.tidy(q), UTF_8) + "&page=" + (page + 1));
  }

  @PATCH
  @Path("/{user}")
  @Operation(summary = "Change a user's name or rights (admin)")
  public UserDetails change(long user, UserChange change) {
    caller.user().requireAdmin();
    CreatesCourses creates = createsCourses(Replies.body(change).createsCourses()).orElse(null);
    return UserDetails.of(
        accounts.change(
            caller.user(),
            user,
            new Accounts.Change(change.name(), change.admin(), change.active(), creates)));
  }

  @DELETE
  @Path("/{user}/tokens")
  @Operation(summary = "End all of a user's sessions, tokens and password links (admin)")
  public void signOut(long user) {
    credentials.revokeAll(caller.user(), user);
  }

  @GET
  @Path("/{user}/export")
  @Operation(summary = "Export what is stored about a person (admin)")
  public Response export(long user) {
    User admin = caller.user();
    admin.requireAdmin();
    long id = accounts.get(user).id;
    StreamingOutput rows =
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          personalData.export(admin, id, text);
          text.flush();
        };
    return Downloads.of(rows, MediaType.APPLICATION_JSON, "person " + user, "json");
  }

  @POST
  @Path("/{user}/erase")
  @Operation(
      summary =
          "Erase a person for good, with their answers and grades; give their username to confirm (admin)")
  public void erase(long user, Erasure erasure) {
    caller.user().requireAdmin();
    personalData.erase(caller.user(), user, Replies.body(erasure).username());
  }

  @GET
  @Path("/me")
  @Operation(summary = "Say who you are")
  public UserDetails me() {
    return UserDetails.of(accounts.get(caller.user().id()));
  }

  @PUT
  @Path("/me/password")
  @HashesPassword
  @Operation(summary = "Change your password, which revokes all your tokens and sessions")
  public void changePassword(PasswordChange change) {
    signIn.changePassword(
        caller.user(), Replies.body(change).current(), change.password(), caller.origin());
  }

  private static Optional<CreatesCourses> createsCourses(@Nullable String keyword) {
    return Optional.ofNullable(keyword)
        .map(given -> Input.choice(given, "createsCourses", CreatesCourses.class));
  }
}
