using Kleene.Core;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Models;

/// <summary>Reads an SMV model with formulas of an exercise's language.</summary>
internal static class SmvTexts
{
    public static VerificationTask? Read(
        SourceText model, SourceText[] formulas, Language language, Budget budget, DiagnosticBag diagnostics) =>
        SmvReader.Read(model, formulas, budget, diagnostics, declaration => [InLanguage(declaration, language)]);

    /// <summary>
    /// The model's variables and definitions alone: a state for all values that their types and invariants allow, and
    /// no steps. Inputs count as variables.
    /// </summary>
    public static VerificationTask? ReadValuations(
        SourceText model, SourceText[] formulas, Language language, Budget budget, DiagnosticBag diagnostics) =>
        SmvReader.Read(model, formulas, budget, diagnostics, declaration => declaration switch
        {
            VariableDeclaration variable =>
            [
                variable with { Kind = VariableKind.State },
                new ConstraintSyntax(ConstraintKind.Transition, new BooleanLiteral(false)),
            ],
            AssignmentSyntax { Kind: not AssignmentKind.Always } or CompassionSyntax => [],
            ConstraintSyntax { Kind: not ConstraintKind.Invariant } => [],
            _ => [InLanguage(declaration, language)],
        });

    /// <summary>In LTL the box and the diamond speak of the path.</summary>
    private static Declaration InLanguage(Declaration declaration, Language language) =>
        declaration is SpecificationSyntax { Kind: null } formula && language.Name == TemporalFragments.Ltl
            ? formula with { Kind = SpecificationKind.Ltl }
            : declaration;
}
