namespace Kleene.Horn.State;

/// <summary>The values of <c>nb_setval</c>, and those of <c>b_setval</c>, which backtracking takes back.</summary>
internal sealed class GlobalVariables(Meter meter)
{
    private readonly Dictionary<string, Setting> settings = [];

    public Term? this[string name] => Current(name)?.Value;

    /// <summary>
    /// With a witness, the value holds only while that variable is bound, and the one before it holds again after.
    /// </summary>
    public void Set(string name, Term value, Variable? witness = null)
    {
        var before = Current(name);
        for (; witness is null && before is not null; before = before.Before)
        {
            meter.Keep(-before.Bytes);
        }

        long bytes = (2L * name.Length) + (3 * Meter.Node)
            + (witness is null ? value.Subterms(meter).Sum(part => Meter.Node + Terms.BytesOfText(part.Term)) : 0);
        meter.Keep(bytes);
        settings[name] = new Setting(value, witness, before, bytes);
    }

    private Setting? Current(string name)
    {
        var setting = settings.GetValueOrDefault(name);
        for (; setting is { Witness: { Value: null } }; setting = setting.Before)
        {
            meter.Keep(-setting.Bytes);
            if (setting.Before is null)
            {
                settings.Remove(name);
            }
            else
            {
                settings[name] = setting.Before;
            }
        }

        return setting;
    }

    private sealed record Setting(Term Value, Variable? Witness, Setting? Before, long Bytes);
}
