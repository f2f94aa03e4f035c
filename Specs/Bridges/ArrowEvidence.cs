namespace Kleene.Specs.Bridges;

/// <summary>The claim that checks an arrow, and the snapshot that shows its output, as a path from the root.</summary>
internal sealed record ArrowEvidence(string Claim, string Snapshot)
{
    private static readonly (string Claim, string TestFolder, string Arrows)[] Table =
    [
        ("lite-thm-26-1", "Translations", "modal-to-datalog datalog-to-modal"),
        ("lite-thm-26-2", "Translations", "ctl-to-ctlog ctlog-to-ctl"),
        ("lite-thm-26-3", "Translations", "mu-to-datalog datalog-to-mu"),
        ("lite-past", "Translations", "two-way-mu-to-lite"),
        ("lite-lem-21", "Translations", "input-guards"),
        ("lite-thm-10-2", "Translations", "monadic-heads"),
        ("lite-thm-17", "Translations", "double-negation"),
        ("lite-mu-subsumes", "Translations", "ctl-to-mu ctlstar-to-mu pdl-to-mu"),
        ("lite-thm-31", "Translations", "lite-to-guarded-fixpoint guarded-fixpoint-to-lite"),
        ("lite-thm-32", "Translations", "lite-to-guarded guarded-to-lite"),
        ("logic-standard-translation", "Translations", "standard-translation"),
        ("ind-sugar", "Ind", "expand"),
        ("ind-dual", "Ind", "dual"),
        ("ind-complement", "Ind", "complement"),
        ("ind-thm-2-1", "Ind", "ind-to-induction"),
        ("ind-thm-2-2", "Ind", "never-reject"),
        ("ind-thm-2-3", "Ind", "loop-free-to-first-order first-order-to-loop-free"),
        ("ind-fp", "Ind", "ind-to-fixpoint fixpoint-to-ind"),
        ("ind-satis", "Ind", "satis"),
        ("ind-thm-4", "Translations", "dynamic-to-ind"),
        ("prop-normal-forms", "Prop", "prop-to-nnf prop-to-cnf prop-to-dnf"),
        ("prop-horn-form", "Prop", "prop-to-horn"),
        ("prop-in-first-order", "Prop", "prop-to-first-order"),
        ("rll-thm-6-4", "Translations", "tm-to-rll"),
        ("ra-codd-to-logic", "Algebra", "ra-to-datalog ra-to-first-order"),
        ("ra-codd-from-logic", "Algebra", "datalog-to-ra first-order-to-ra"),
        ("bridge-ind-datalog", "Ind", "ind-to-datalog datalog-to-ind"),
        ("bridge-horn-datalog", "Translations", "horn-to-datalog"),
        ("bridge-ctl-everywhere", "Translations", "ctl-to-fixpoint"),
        ("bridge-routes", "Translations", "side-literals normalize datalog-to-horn"),
        ("bridge-routes", "Translations", "datalog-to-fixpoint fixpoint-to-datalog"),
        ("bridge-routes", "Ind", "dynamic-to-fixpoint"),
    ];

    /// <summary>The name of the file that states the claim.</summary>
    public string Chapter =>
        Path.GetFileName(Book.Chapters().Single(chapter => chapter.Text.Contains($"\nid: {Claim}\n")).Name);

    public static IEnumerable<string> Arrows => Table.SelectMany(row => row.Arrows.Split(' '));

    public static ArrowEvidence Of(string arrow)
    {
        var (claim, folder, _) = Table.Single(row => row.Arrows.Split(' ').Contains(arrow));
        return new(claim, $"tests/Kleene.Tests/{folder}/Snapshots/{arrow}.verified.txt");
    }
}
