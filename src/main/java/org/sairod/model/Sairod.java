package org.sairod.model;

import static org.sairod.model.Flow.admission;
import static org.sairod.model.Flow.detection;
import static org.sairod.model.Flow.infection;
import static org.sairod.model.Flow.progression;
import static org.sairod.model.Parameter.ALPHA;
import static org.sairod.model.Parameter.BETA;
import static org.sairod.model.Parameter.DELTA;
import static org.sairod.model.Parameter.GAMMA;
import static org.sairod.model.Parameter.IOTA;
import static org.sairod.model.Parameter.MU;
import static org.sairod.model.Parameter.OMEGA;
import static org.sairod.model.Parameter.PSI;
import static org.sairod.model.Parameter.SIGMA;
import static org.sairod.model.Parameter.UPSILON;
import static org.sairod.model.Parameter.XI;
import static org.sairod.model.Trait.INFECTED;
import static org.sairod.model.Trait.INFECTIOUS;
import static org.sairod.model.Trait.MIXES;
import static org.sairod.model.Trait.OBSERVED;
import static org.sairod.model.Trait.OVER;
import static org.sairod.model.Trait.TESTED;

/**
 * The model of Palopoli, Fontanelli, Frego and Roveri. The compartments' order is that of files.
 */
public final class Sairod {
  private static final Declaration NEW = new Declaration();

  public static final Compartment S =
      NEW.compartment("S", "Susceptible", "Has not had the infection.", MIXES, TESTED);
  public static final Compartment A =
      NEW.compartment(
          "A",
          "Asymptomatic",
          "Infected and infectious, but doesn't know it.",
          MIXES,
          TESTED,
          INFECTED,
          INFECTIOUS);
  public static final Compartment I =
      NEW.compartment(
          "I", "Symptomatic", "Ill, and keeps away from the others.", INFECTED, OBSERVED);
  public static final Compartment R =
      NEW.compartment("R", "Recovered", "Immune from now on.", MIXES, OVER);
  public static final Compartment O =
      NEW.compartment("O", "In hospital", "Has one of the beds.", INFECTED, OBSERVED);
  public static final Compartment D =
      NEW.compartment("D", "Dead", "Died at home or in hospital.", OVER, OBSERVED);
  public static final Compartment Q =
      NEW.compartment(
          "Q",
          "Quarantined",
          "Was found by a test, and keeps away from the others.",
          INFECTED,
          OBSERVED);
  public static final Compartment RA =
      NEW.compartment(
          "Ra",
          "Recovered undiagnosed",
          "Immune, but never knew of the infection, so may still be tested.",
          MIXES,
          TESTED,
          OVER);

  public static final Model MODEL =
      NEW.flows(
          infection(S, A, OMEGA),
          progression(A, I, DELTA),
          progression(A, RA, BETA),
          progression(I, R, MU),
          progression(I, D, ALPHA),
          admission(I, O, PSI),
          progression(O, D, SIGMA),
          progression(O, R, XI),
          detection(A, Q, GAMMA),
          progression(Q, I, IOTA),
          progression(Q, R, UPSILON));

  private Sairod() {}
}
