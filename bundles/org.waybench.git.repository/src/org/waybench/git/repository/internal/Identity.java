package org.waybench.git.repository.internal;

import java.io.IOException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.lib.UserConfig;

/** Who commits. A part that Git's settings lack is empty: it is never guessed from the login. */
public record Identity(String name, String email) {
  static Identity of(Repository repository) {
    UserConfig user = repository.getConfig().get(UserConfig.KEY);
    return new Identity(
        user.isAuthorNameImplicit() ? "" : user.getAuthorName(),
        user.isAuthorEmailImplicit() ? "" : user.getAuthorEmail());
  }

  public boolean isComplete() {
    return !name.isBlank() && !email.isBlank();
  }

  void saveIn(Repository repository) throws IOException {
    StoredConfig config = repository.getConfig();
    config.setString("user", null, "name", name);
    config.setString("user", null, "email", email);
    config.save();
  }
}
