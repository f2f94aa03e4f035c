using CsCheck;
using Kleene.Benchmarks.Solving;
using static Kleene.Checking.Proving.Sat.Literals;

namespace Kleene.Tests.Checking.Proving;

[TestClass]
public class SatSolverTests
{
    [TestMethod]
    public void It_agrees_with_truth_tables_while_clauses_are_added_and_assumptions_change()
    {
        var random = new PCG(1, 1);
        int[] answers = [0, 0];
        for (int round = 0; round < 1_500; round++)
        {
            // Clauses may repeat a literal, have both signs of one, or be a unit.
            int variables = 1 + (int)random.Next(9);
            var set = ClauseSet.Random(variables, 5 * variables, () => random.Next(30) == 0 ? 1 : 3, random);
            var solver = (set with { Clauses = [] }).Load(new Budget());
            var rows = Tuples.Over(2, variables).Select(row => Array.ConvertAll(row, bit => bit == 1)).ToList();
            foreach (int[][] more in set.Clauses.Chunk(variables))
            {
                Array.ForEach(more, clause => solver.Add(clause));
                rows.RemoveAll(row => !(set with { Clauses = [.. more] }).HoldsIn(row));
                var assumed = ClauseSet.Random(variables, (int)random.Next(4), () => 1, random);

                bool[]? model = solver.Solve([.. assumed.Clauses.Select(unit => unit[0])]);

                Assert.AreEqual(rows.Exists(assumed.HoldsIn), model is not null, set.AsDimacs());
                Assert.IsTrue(model is null || rows.Where(assumed.HoldsIn).Any(row => row.SequenceEqual(model)));
                answers[model is null ? 0 : 1]++;
            }
        }

        Assert.IsGreaterThan(2_000, answers.Min());
    }

    [TestMethod]
    public void Each_answer_has_a_model_or_a_proof_by_unit_propagation()
    {
        var random = new PCG(2, 1);
        int refuted = 0;
        for (int round = 0; round < 60; round++)
        {
            var set = ClauseSet.Random(60, 260, () => 3, random);
            List<int[]> proof = [];

            bool[]? model = set.Load(new Budget(), proof.Add).Solve();

            Assert.IsTrue(model is null ? IsRefutation(set, proof) : set.HoldsIn(model), set.AsDimacs());
            refuted += model is null ? 1 : 0;
        }

        Assert.IsGreaterThan(15, refuted);
    }

    [TestMethod]
    public void A_proof_stays_whole_through_restarts_and_forgetting_and_fails_for_a_weaker_set()
    {
        var pigeons = ClauseSet.Pigeons(7);
        List<int[]> proof = [];
        var solver = pigeons.Load(new Budget(), proof.Add);

        Assert.IsNull(solver.Solve());
        Assert.IsGreaterThan(2_000, solver.Conflicts);
        Assert.IsTrue(IsRefutation(pigeons, proof));
        Assert.IsFalse(IsRefutation(pigeons with { Clauses = pigeons.Clauses[1..] }, proof));
    }

    [TestMethod]
    public void It_knows_the_numbers_of_Ramsey_and_van_der_Waerden()
    {
        ClauseSet[] below = [ClauseSet.Ramsey(3, 3, 5), ClauseSet.Ramsey(3, 5, 13), ClauseSet.VanDerWaerden(4, 34)];
        ClauseSet[] at = [ClauseSet.Ramsey(3, 3, 6), ClauseSet.Ramsey(3, 4, 9), ClauseSet.VanDerWaerden(4, 35)];

        Assert.IsTrue(below.All(set => set.HoldsIn(set.Load(new Budget()).Solve())));
        Assert.IsTrue(at.All(set => set.Load(new Budget()).Solve() is null));
    }

    [TestMethod]
    public void No_clauses_are_satisfiable_and_an_empty_clause_is_not()
    {
        Assert.IsEmpty(new ClauseSet("", 0, []).Load(new Budget()).Solve());
        Assert.IsNull(new ClauseSet("", 1, [[]]).Load(new Budget()).Solve());
    }

    [TestMethod]
    public void The_budget_ends_a_long_search()
    {
        var solver = ClauseSet.Pigeons(14).Load(new Budget(Limits.Default with { Steps = 1_000_000 }));

        Assert.ThrowsExactly<LimitReachedException>(() => solver.Solve());
    }

    /// <summary>Each clause, and last the empty one, must lead to a conflict if its literals are made false.</summary>
    private static bool IsRefutation(ClauseSet set, List<int[]> proof)
    {
        List<int[]> known = [.. set.Clauses.Select(clause => clause.Distinct().ToArray())];
        foreach (int[] clause in proof.Append([]))
        {
            bool[] isFalse = new bool[2 * set.Variables];
            Array.ForEach(clause, literal => isFalse[literal] = true);
            if (!LeadsToConflict(known, isFalse))
            {
                return false;
            }

            known.Add(clause);
        }

        return true;
    }

    private static bool LeadsToConflict(List<int[]> clauses, bool[] isFalse)
    {
        for (bool hasGrown = true; hasGrown;)
        {
            hasGrown = false;
            foreach (int[] clause in clauses)
            {
                var (open, last) = (0, 0);
                for (int place = 0; place < clause.Length && open < 2; place++)
                {
                    (open, last) = isFalse[clause[place]] ? (open, last) : (open + 1, clause[place]);
                }

                if (open == 0)
                {
                    return true;
                }

                if (open == 1 && !isFalse[Not(last)])
                {
                    hasGrown = isFalse[Not(last)] = true;
                }
            }
        }

        return false;
    }
}
