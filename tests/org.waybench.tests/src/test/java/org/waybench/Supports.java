package org.waybench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

/** Puts a bearing of round contacts into a given position, as a carriage would. */
public final class Supports {
  private Supports() {}

  /** The loading when the approach, all to one side, is this function of x. */
  public static Loading displaced(Support support, double speed, DoubleUnaryOperator approachAt) {
    List<Loading.State> states = new ArrayList<>();
    double load = 0;
    double pitch = 0;
    double friction = 0;
    for (Contact contact : support.contacts(speed)) {
      double x = ((Contact.Round) contact).x();
      double approach = approachAt.applyAsDouble(x);
      double force = contact.law().force(approach);
      states.add(new Loading.State(approach, force));
      load += force;
      pitch += force * x;
      friction += contact.law().friction(approach, force);
    }
    return new Loading(speed, load, 0, 0, pitch, 0, friction, states);
  }
}
