using Kleene.Prop;

namespace Kleene.Languages;

internal sealed class PropMistakes : UsualMistakes
{
    public override (string Name, string Tokens)[] Confusions => [(Connective, "& | -> <->")];

    public override string Negation => "~";

    public override string WrongName => "a wrong variable";

    public override bool HasArguments => false;

    public override string NameInData(string name) => VariableNames.InData(name);

    public override bool IsVariable(TokenizedText words, int at) => false;

    public override int EndOfPrefix(TokenizedText words, int at) => words[at] == "~" ? at + 1 : at;
}
