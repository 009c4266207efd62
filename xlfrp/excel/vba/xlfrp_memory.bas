' Remembers recent answers, so that a thousand cells reading one table cost one trip to Python.
Option Explicit
Option Compare Binary
Option Private Module

Private Const SLOTS As Long = 128

Private labels(1 To SLOTS) As String
Private questions(1 To SLOTS) As Variant
Private answers(1 To SLOTS) As Variant
Private lastUsed(1 To SLOTS) As Double
Private clock As Double

Public Function XlfrpRecall(ByVal functionName As String, ByRef given As Variant, ByRef answer As Variant) As Boolean
    Dim wanted As String, slot As Long
    wanted = LabelOf(functionName, given)
    For slot = 1 To SLOTS
        If labels(slot) = wanted Then
            If SameArguments(questions(slot), given) Then
                Touch slot
                answer = answers(slot)
                XlfrpRecall = True
                Exit Function
            End If
        End If
    Next slot
    XlfrpRecall = False
End Function

Public Sub XlfrpRemember(ByVal functionName As String, ByRef given As Variant, ByRef answer As Variant)
    Dim oldest As Long, slot As Long
    oldest = 1
    For slot = 2 To SLOTS
        If lastUsed(slot) < lastUsed(oldest) Then oldest = slot
    Next slot
    ' The label comes last, so that a slot left half filled is never found.
    labels(oldest) = ""
    questions(oldest) = given
    answers(oldest) = answer
    labels(oldest) = LabelOf(functionName, given)
    Touch oldest
End Sub

Public Sub XlfrpForget()
    Dim slot As Long
    For slot = 1 To SLOTS
        labels(slot) = ""
        lastUsed(slot) = 0
    Next slot
End Sub

Private Sub Touch(ByVal slot As Long)
    clock = clock + 1
    lastUsed(slot) = clock
End Sub

' It only narrows the search: it rounds numbers and leaves out ranges.
Private Function LabelOf(ByVal functionName As String, ByRef given As Variant) As String
    Dim joined As String, i As Long
    joined = functionName
    For i = 0 To UBound(given)
        If Not IsArray(given(i)) And Not IsError(given(i)) Then joined = joined & "|" & CStr(given(i))
    Next i
    LabelOf = joined
End Function

Private Function SameArguments(ByRef a As Variant, ByRef b As Variant) As Boolean
    Dim i As Long
    SameArguments = False
    If UBound(a) <> UBound(b) Then Exit Function
    For i = 0 To UBound(a)
        If IsArray(a(i)) And IsArray(b(i)) Then
            If Not SameTable(a(i), b(i)) Then Exit Function
        ElseIf Not SameCell(a(i), b(i)) Then
            Exit Function
        End If
    Next i
    SameArguments = True
End Function

Private Function SameTable(ByRef a As Variant, ByRef b As Variant) As Boolean
    Dim r As Long, c As Long
    SameTable = False
    If LBound(a, 1) <> LBound(b, 1) Or UBound(a, 1) <> UBound(b, 1) Then Exit Function
    If LBound(a, 2) <> LBound(b, 2) Or UBound(a, 2) <> UBound(b, 2) Then Exit Function
    For c = LBound(a, 2) To UBound(a, 2)
        For r = LBound(a, 1) To UBound(a, 1)
            If Not SameCell(a(r, c), b(r, c)) Then Exit Function
        Next r
    Next c
    SameTable = True
End Function

' Left to itself, VBA finds an empty cell equal to 0, to "" and to FALSE.
Private Function SameCell(ByRef a As Variant, ByRef b As Variant) As Boolean
    If VarType(a) <> VarType(b) Then
        SameCell = False
    ElseIf IsError(a) Then
        SameCell = (CStr(a) = CStr(b))
    Else
        SameCell = (a = b)
    End If
End Function
