using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll;
using Kleene.Rll.Machines;

namespace Kleene.Specs.Rll;

/// <summary>
/// The proof of Theorem 7.5. A compiled Turing machine breaks the rules of safe general recursion in three places: it
/// calls flatten, and the steps of mult and of encode return a parameter. This replaces all three.
/// </summary>
internal static class GeneralRecursionCompiler
{
    private const string NewFunctions = """
        flat = GRS[nil_0, I, \x, w, z: if atom?(first(x)) then cons(w, z) else append(cons(<|, w), cons(|>, z))]

        copies = GRS[I, nil_1, \m, x, w, z: append(w, z)]
        mult(m, n) = if null?(n) then [] else copies(m, rest(n))
        horner(higher, n, coefficient) = append(coefficient, mult(higher, n))

        % The result so far is the tape, and then one room for each symbol that is still to come.
        write(names, symbol, z) =
          let tape, rooms <- z;
          let room, spare <- rooms;
          cons(append(min(code(symbol, names), room), tape), spare)

        encode(names, symbols) =
          first(RS[pi_2_2, \r, names, blank, symbol, z: write(names, symbol, z)](
            names, cons([], mult([unary([], names)], length(symbols))), symbols))

        main(x) = compute(distinct(atoms(flat([x]))), flat([x]))
        """;

    private static readonly Name[] Replaced = [new("horner"), new("encode"), new(RllProgram.Main)];

    /// <summary>They call the functions of a compiled machine, so they are read beside one.</summary>
    private static readonly Lazy<Definition[]> Replacements = new(() =>
    {
        var machine = Language.TuringMachines.QueryOf(new TuringMachine(TuringMachine.Halt, [0], []));
        var kept = Kept(Language.Prl.SyntaxOf(Translation.Named("tm-to-rll").Apply(machine, new Budget())));
        var whole = Language.Prl.SyntaxOf(Language.Prl.Parse($"{kept}\n{NewFunctions}"));
        return [.. whole.Definitions.Skip(kept.Definitions.Count)];
    });

    public static RllProgram Narrow(RllProgram compiled)
    {
        var kept = Kept(compiled);
        return kept with { Definitions = [.. kept.Definitions, .. Replacements.Value] };
    }

    /// <summary>A near miss: it puts brackets round the argument, and does not look into its elements.</summary>
    public static RllProgram WithoutDescent(RllProgram compiled) => Narrow(compiled).Rewrite(expression =>
        expression is Call(Name("flat"), [ListOf([var x])])
            ? Call.Of("append", new ListOf([new Numeral(1)]), x, new ListOf([new Numeral(2)]))
            : expression);

    private static RllProgram Kept(RllProgram compiled) => compiled with
    {
        Imports = [.. compiled.Imports.Except(Replaced)],
        Definitions = [.. compiled.Definitions.Where(definition => !Replaced.Contains(definition.Name))],
    };
}
