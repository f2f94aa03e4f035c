namespace Kleene.Core;

/// <summary>
/// An accented letter can be stored as one character, or as a letter and a mark, as macOS and PDF readers often do.
/// Both look the same, so they must be one name. This is Unicode's canonical composition for Latin, modern Greek,
/// Cyrillic, Arabic, the Indic scripts, kana and Hangul. The runtime has its own only together with a platform's tables
/// of cultures: without them, <see cref="string.Normalize()"/> gives back what it is given.
/// </summary>
internal static class Accents
{
    private const char FirstConsonant = '\u1100';
    private const char FirstVowel = '\u1161';
    private const char FirstFinal = '\u11A8';
    private const char FirstSyllable = '\uAC00';
    private const int Vowels = 21;
    private const int Endings = 28;

    /// <summary>Whether a character may be the second of two that <see cref="Compose"/> joins.</summary>
    public static bool IsMark(char next) =>
        next is (>= '\u0300' and <= '\u0338') or '\u3099' or '\u309A' or (>= FirstVowel and <= '\u11C2')
        || (next is >= '\u0653' and <= '\u102E' && PairsFor(next).Length > 0);

    /// <summary>The one character for a letter and the mark after it, if there is one.</summary>
    public static char? Compose(char letter, char mark)
    {
        string pairs = PairsFor(mark);
        for (int at = 0; at < pairs.Length; at += 2)
        {
            if (pairs[at] == letter)
            {
                return pairs[at + 1];
            }
        }

        // Hangul syllables are numbered by consonant, vowel and ending. The first ending is none.
        return (letter, mark) switch
        {
            ( >= FirstConsonant and <= '\u1112', >= FirstVowel and <= '\u1175') =>
                (char)(FirstSyllable + ((((letter - FirstConsonant) * Vowels) + (mark - FirstVowel)) * Endings)),
            ( >= FirstSyllable and <= '\uD7A3', >= FirstFinal and <= '\u11C2')
                when (letter - FirstSyllable) % Endings == 0 => (char)(letter + (mark - FirstFinal) + 1),
            _ => null,
        };
    }

    /// <summary>Each letter that takes a mark, followed by the letter with that mark.</summary>
    private static string PairsFor(char mark) => mark switch
    {
        '\u0300' => "AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ",
        '\u0301' => "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιί"
            + "ϋΰοόυύωώϒϓГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ",
        '\u0302' => "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ",
        '\u0303' => "AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ",
        '\u0304' => "AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝ",
        '\u0306' => "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝẠẶạặ",
        '\u0307' => "CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ",
        '\u0308' => "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёіїАӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱЧӴчӵЫӸыӹHḦhḧÕṎ"
            + "õṏŪṺūṻWẄwẅXẌxẍtẗ",
        '\u0309' => "AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ",
        '\u030A' => "AÅaåUŮuůwẘyẙ",
        '\u030B' => "OŐoőUŰuűУӲуӳ",
        '\u030C' => "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ",
        '\u030F' => "AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ",
        '\u0311' => "AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ",
        '\u031B' => "OƠoơUƯuư",
        '\u0323' => "BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ",
        '\u0324' => "UṲuṳ",
        '\u0325' => "AḀaḁ",
        '\u0326' => "SȘsșTȚtț",
        '\u0327' => "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ",
        '\u0328' => "AĄaąEĘeęIĮiįUŲuųOǪoǫ",
        '\u032D' => "DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ",
        '\u032E' => "HḪhḫ",
        '\u0330' => "EḚeḛIḬiḭUṴuṵ",
        '\u0331' => "BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ",
        '\u0338' => "∃∄∈∉=≠",
        '\u3099' => "かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼ"
            + "うゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブ"
            + "ヘベホボウヴワヷヰヸヱヹヲヺヽヾ",
        '\u309A' => "はぱひぴふぷへぺほぽハパヒピフプヘペホポ",

        // Arabic, and the scripts of India, Sri Lanka and Myanmar, which an editor would rearrange or join here.
        '\u0653' => "\u0627\u0622",
        '\u0654' => "\u0627\u0623\u0648\u0624\u064A\u0626\u06D5\u06C0\u06C1\u06C2\u06D2\u06D3",
        '\u0655' => "\u0627\u0625",
        '\u093C' => "\u0928\u0929\u0930\u0931\u0933\u0934",
        '\u09BE' => "\u09C7\u09CB",
        '\u09D7' => "\u09C7\u09CC",
        '\u0B3E' => "\u0B47\u0B4B",
        '\u0B56' => "\u0B47\u0B48",
        '\u0B57' => "\u0B47\u0B4C",
        '\u0BBE' => "\u0BC6\u0BCA\u0BC7\u0BCB",
        '\u0BD7' => "\u0B92\u0B94\u0BC6\u0BCC",
        '\u0C56' => "\u0C46\u0C48",
        '\u0CC2' => "\u0CC6\u0CCA",
        '\u0CD5' => "\u0CBF\u0CC0\u0CC6\u0CC7\u0CCA\u0CCB",
        '\u0CD6' => "\u0CC6\u0CC8",
        '\u0D3E' => "\u0D46\u0D4A\u0D47\u0D4B",
        '\u0D57' => "\u0D46\u0D4C",
        '\u0DCA' => "\u0DD9\u0DDA\u0DDC\u0DDD",
        '\u0DCF' => "\u0DD9\u0DDC",
        '\u0DDF' => "\u0DD9\u0DDE",
        '\u102E' => "\u1025\u1026",
        _ => "",
    };
}
