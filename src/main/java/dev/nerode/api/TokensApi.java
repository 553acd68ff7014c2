package dev.nerode.api;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.SignIn;
import dev.nerode.account.User;
import dev.nerode.http.Caller;
import dev.nerode.http.CrossSite;
import dev.nerode.http.internal.HashesPassword;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** API tokens and sessions. */
@Path("/api/v1/tokens")
public class TokensApi {
  record Login(@Nullable String username, @Nullable String password) {}

  record NewToken(long id, String token, Instant expiresAt) {}

  private final Caller caller;
  private final SignIn signIn;
  private final Credentials credentials;

  TokensApi(Caller caller, SignIn signIn, Credentials credentials) {
    this.caller = caller;
    this.signIn = signIn;
    this.credentials = credentials;
  }

  @POST
  @PermitAll
  @CrossSite
  @HashesPassword
  @Operation(summary = "Trade a username and password for a token")
  public RestResponse<NewToken> create(Login login) {
    User user = signIn.check(Replies.body(login).username(), login.password(), caller.origin());
    Credentials.Issued token = credentials.issue(user.id(), Purpose.TOKEN);
    return Replies.created(new NewToken(token.id(), token.secret(), token.expiresAt()));
  }

  @GET
  @Operation(summary = "List your live tokens and sessions")
  public List<Credentials.Live> list() {
    return credentials.of(caller.user(), caller.secret());
  }

  @DELETE
  @Operation(summary = "Revoke all your tokens and sessions but the one in use")
  public void revokeOthers() {
    credentials.revokeOthers(caller.user(), caller.secret());
  }

  @DELETE
  @Path("/{token}")
  @Operation(summary = "Revoke one of your tokens or sessions, by its id")
  public void revoke(long token) {
    credentials.revoke(caller.user(), token);
  }
}
