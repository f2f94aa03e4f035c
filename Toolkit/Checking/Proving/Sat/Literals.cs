namespace Kleene.Checking.Proving.Sat;

/// <summary>
/// Variables are numbered from 0. A literal is twice the number of its variable, plus one if it is negated, so that
/// literals can index arrays.
/// </summary>
internal static class Literals
{
    public static int Of(int variable, bool value = true) => (variable << 1) | (value ? 0 : 1);

    public static int Not(int literal) => literal ^ 1;

    public static int VariableOf(int literal) => literal >> 1;

    public static bool IsNegated(int literal) => (literal & 1) == 1;
}
