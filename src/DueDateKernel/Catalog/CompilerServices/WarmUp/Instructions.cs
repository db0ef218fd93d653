using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;

namespace DueDateKernel.CompilerServices;

/// <summary>Reads the intermediate language of a method.</summary>
internal static class Instructions
{
    private const byte FirstOfTwoBytes = 0xFE;

    private static readonly Dictionary<ushort, OpCode> Codes = typeof(OpCodes)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => unchecked((ushort)code.Value));

    /// <summary>The instructions that name a method, a field or a type, each with what it names.</summary>
    [RequiresUnreferencedCode("It reads a method's body.")]
    public static IEnumerable<(OpCode Code, MemberInfo? Operand)> ThatNameMembers(MethodBase method, byte[] body)
    {
        Type[] ofType = method.DeclaringType!.GenericTypeArguments;
        Type[] ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : [];
        for (int at = 0; at < body.Length;)
        {
            OpCode code = Codes[body[at] == FirstOfTwoBytes ? (ushort)((FirstOfTwoBytes << 8) | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType)
            {
                yield return (code, method.Module.ResolveMember(BitConverter.ToInt32(body, at), ofType, ofMethod));
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 * (1 + BitConverter.ToInt32(body, at)),
                _ => 4,
            };
        }
    }
}
