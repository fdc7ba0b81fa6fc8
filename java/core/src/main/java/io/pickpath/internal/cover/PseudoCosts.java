package io.pickpath.internal.cover;

import io.pickpath.internal.cover.ChainOptions.Option;
import io.pickpath.internal.sweep.Choice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what to split a branch on: whether its walks meet a junction, traverse a chain, or pass a
 * visit. A question is a candidate if the branch's mean walk leaves it in doubt. Candidates are
 * ranked by pseudo-costs, which are what each answer has raised the bound by so far, for each share
 * of the mean walk that it ruled out.
 */
final class PseudoCosts {
  /** A question, and the share of the mean walk that answers yes. */
  record Split(int question, float share) {}

  static final int MOST_SPLITS = AscentBatch.LANES / 2;

  private static final int[] SHAPES = {Choice.TAIL, Choice.HEAD, ChainOptions.TRAVERSAL};
  private static final float LEAST_DOUBT = 0.05f;

  /** How many trials a guess counts for. */
  private static final double PRIOR = 0.5;

  /** What a visit is thought to gain, beside a junction or a traversal. */
  private static final double GUESS_FOR_A_VISIT = 0.3;

  private final SweepModel model;

  /** Questions are numbered by position, and then by chain and shape. */
  private final int visits;

  /** By question, for no and then for yes. */
  private final double[] gains;

  private final double[] trials;
  private final double[] guesses;
  private double allGains = 1;
  private double allGuesses = 1;

  private final int[] weights;
  private final long[] gapWeights;
  private final Split[] best = new Split[MOST_SPLITS];
  private final double[] scores = new double[MOST_SPLITS];
  private int count;

  /** Where nothing is in doubt, the visit to ask about. */
  private int likeliest;

  private float highestShare;

  PseudoCosts(SweepModel model) {
    this.model = model;
    CutChains chains = model.view.chains;
    visits = model.problem.size();
    guesses = new double[visits + SHAPES.length * chains.count()];
    gains = new double[2 * guesses.length];
    trials = new double[gains.length];
    weights = new int[model.options.all.length];
    gapWeights = new long[visits + 1];
    // Until a question has been tried, the remote ones are thought to matter most.
    for (int question = 0; question < guesses.length; question++) {
      guesses[question] =
          (1 + chains.remoteness[chainOf(question)]) * (question < visits ? GUESS_FOR_A_VISIT : 1);
    }
  }

  /**
   * Sets the splits of a branch that is settled and not yet covered; none if it cannot be covered.
   */
  void rank(Branch branch, LagrangianBounds bounds, int lane) {
    bounds.meanWalk(lane, weights);
    count = 0;
    likeliest = -1;
    highestShare = -1;
    for (int chain = 0; chain < model.view.chains.count(); chain++) {
      rankChain(branch, chain);
    }
    if (count == 0 && likeliest >= 0) {
      consider(likeliest, 0.5f);
    }
    branch.splits = Arrays.copyOf(best, count);
  }

  /** The walks of a branch that give one answer; null if none of them covers the demand. */
  @Nullable Branch child(Branch parent, Split split, boolean answer) {
    Branch child = new Branch(parent);
    int question = split.question();
    int chain = chainOf(question);
    if (question >= visits) {
      child.keepShape(chain, SHAPES[(question - visits) % SHAPES.length], answer);
    } else if (child.visits[question] == Branch.OPEN) {
      child.keepPassing(question, answer);
    } else if (answer) {
      child.make(question);
    } else {
      child.visits[question] = Branch.NOT_MADE;
    }
    return child.settle(chain, chain + 1) ? child : null;
  }

  /** Takes note of what the two answers gained, and returns how good a split that was. */
  double learn(Split split, int gainOfNo, int gainOfYes) {
    int question = split.question();
    gains[2 * question] += gainOfNo;
    trials[2 * question] += split.share();
    gains[2 * question + 1] += gainOfYes;
    trials[2 * question + 1] += 1 - split.share();
    allGains += gainOfNo + gainOfYes;
    allGuesses += guesses[question];
    return score(gainOfNo, gainOfYes);
  }

  private static double score(double gainOfNo, double gainOfYes) {
    return (gainOfNo + 1) * (gainOfYes + 1);
  }

  private int chainOf(int question) {
    return question < visits ? model.view.chainAt[question] : (question - visits) / SHAPES.length;
  }

  private void rankChain(Branch branch, int chain) {
    int from = model.view.first[chain];
    int to = model.view.first[chain + 1];
    long total = 1;
    long atTail = 0;
    long atHead = 0;
    long through = 0;
    Arrays.fill(gapWeights, from, to + 1, 0);
    int end = model.options.first[chain + 1];
    for (int i = branch.next(model.options.first[chain]); i < end; i = branch.next(i + 1)) {
      int weight = weights[i];
      if (weight > 0) {
        Option option = model.options.all[i];
        total += weight;
        atTail += (option.shape() & Choice.TAIL) != 0 ? weight : 0;
        atHead += (option.shape() & Choice.HEAD) != 0 ? weight : 0;
        through += (option.shape() & ChainOptions.TRAVERSAL) != 0 ? weight : 0;
        gapWeights[option.gapFrom()] += weight;
        gapWeights[option.gapTo()] -= weight;
      }
    }
    int question = visits + SHAPES.length * chain;
    // A junction is asked about at its first chain only.
    if (model.view.chains.opensTail[chain]) {
      consider(question, (float) atTail / total);
    }
    if (model.view.chains.opensHead[chain]) {
      consider(question + 1, (float) atHead / total);
    }
    consider(question + 2, (float) through / total);
    long avoiding = 0;
    for (int at = from; at < to; at++) {
      avoiding += gapWeights[at];
      if ((avoiding + 1 < total || highestShare < 0) && branch.isInDoubt(at)) {
        float share = 1 - (float) avoiding / total;
        consider(at, share);
        if (share > highestShare) {
          highestShare = share;
          likeliest = at;
        }
      }
    }
  }

  private void consider(int question, float share) {
    if (share < LEAST_DOUBT || share > 1 - LEAST_DOUBT) {
      return;
    }
    double guess = PRIOR * guesses[question] * allGains / allGuesses;
    double ofNo = (gains[2 * question] + guess) / (trials[2 * question] + PRIOR);
    double ofYes = (gains[2 * question + 1] + guess) / (trials[2 * question + 1] + PRIOR);
    double score = score(ofNo * share, ofYes * (1 - share));
    if (count < MOST_SPLITS || score > scores[count - 1]) {
      int at = count < MOST_SPLITS ? count++ : count - 1;
      for (; at > 0 && scores[at - 1] < score; at--) {
        best[at] = best[at - 1];
        scores[at] = scores[at - 1];
      }
      best[at] = new Split(question, share);
      scores[at] = score;
    }
  }
}
