package org.lambdajs.contract.seam;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Classes of which a host exposes a part. */
public final class Accounts {
  private Accounts() {}

  /** The host's own mark. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Open {}

  /** One that Java doesn't hand on to a record's accessor. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  public @interface Part {}

  /** One that can't be read. */
  public @interface Unretained {}

  /** Has a component to hide. */
  public record User(@Open String name, @Part String password) {}

  /** Is open as a whole. */
  @Open
  public record Team(String name, List<User> users) {}

  /** Marks a generic method for those who implement it. */
  public interface Store<T> {
    @Open
    String save(T item);

    String wipe();
  }

  /** Has no mark of its own. */
  public static class Names implements Store<String> {
    @Override
    public String save(String item) {
      return "saved " + item;
    }

    @Override
    public String wipe() {
      return "wiped";
    }
  }

  /** A value. */
  public enum Tier {
    GOLD
  }

  /** A bean with a member of each kind. */
  public static class Account {
    @Open public String note = "n";
    public String pin = "hush";
    @Open private final int id = 7;
    private int balance = 10;
    private String secret = "hush";

    public int getId() {
      return id;
    }

    @Open
    public int getBalance() {
      return balance;
    }

    public void setBalance(int balance) {
      this.balance = balance;
    }

    public String getSecret() {
      return secret;
    }

    public void setSecret(String secret) {
      this.secret = secret;
    }

    @Open
    public String pay(String text) {
      return "text";
    }

    public String pay(int amount) {
      return "hush";
    }

    @Open
    public String take(Account other) {
      return other.note;
    }

    @Open
    public String greet(User user) {
      return user.name();
    }

    public String close() {
      return "hush";
    }

    public String toJSON() {
      return "hush";
    }

    public static String master() {
      return "hush";
    }

    @Override
    public String toString() {
      return secret;
    }
  }

  /** Is a function only if the host says so. */
  public static class Vault implements Supplier<String>, Iterable<String> {
    @Override
    public String get() {
      return "hush";
    }

    @Override
    public Iterator<String> iterator() {
      return List.of("hush").iterator();
    }
  }

  /** A collection of the host's. */
  public static class Tags extends java.util.AbstractList<String> {
    @Override
    public String get(int index) {
      return "tag";
    }

    @Override
    public int size() {
      return 1;
    }

    public String getOwner() {
      return "hush";
    }
  }
}
