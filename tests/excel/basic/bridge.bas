' Carries a call to the test through files, a value to a line, and waits for its answer.
Option Explicit

Private Const FOLDER As String = "{folder}/"

Public Function Bridge(ByVal method As String, ByVal arguments As Variant) As Variant
    Dim channel As Integer, answer As Variant, i As Long
    channel = FreeFile
    Open FOLDER & "request" For Output As #channel
    Print #channel, method
    For i = 0 To UBound(arguments)
        Send channel, arguments(i)
    Next i
    Print #channel, "over"
    Close #channel
    Do Until FileExists(FOLDER & "reply")
    Loop
    Open FOLDER & "reply" For Input As #channel
    answer = Received(channel)
    Close #channel
    Kill FOLDER & "reply"
    If Not answer(0) Then Err.Raise 1000, "Python", answer(1)
    Bridge = answer(1)
End Function

Private Sub Send(ByVal channel As Integer, ByVal item As Variant)
    Dim r As Long, c As Long
    If IsError(item) Then
        Print #channel, "E" & CLng(item)
    ElseIf Not IsArray(item) Then
        Print #channel, "V" & VarType(item) & " " & CStr(item)
    ElseIf IsTable(item) Then
        Print #channel, "L" & (UBound(item, 1) - LBound(item, 1) + 1)
        For r = LBound(item, 1) To UBound(item, 1)
            Print #channel, "L" & (UBound(item, 2) - LBound(item, 2) + 1)
            For c = LBound(item, 2) To UBound(item, 2)
                Send channel, item(r, c)
            Next c
        Next r
    Else
        Print #channel, "L" & (UBound(item) - LBound(item) + 1)
        For r = LBound(item) To UBound(item)
            Send channel, item(r)
        Next r
    End If
End Sub

Private Function IsTable(ByRef items As Variant) As Boolean
    On Error GoTo Flat
    IsTable = (UBound(items, 2) >= 0)
    Exit Function
Flat:
    IsTable = False
End Function

Private Function Received(ByVal channel As Integer) As Variant
    Dim entry As String, rest As String, items() As Variant, r As Long, c As Long
    Line Input #channel, entry
    rest = Mid(entry, 2)
    Select Case Left(entry, 1)
        Case "S": Received = Replace(rest, "<newline>", vbLf)
        Case "D": Received = CDbl(Val(rest))
        Case "I": Received = CLng(rest)
        Case "B": Received = (rest = "True")
        Case "L"
            ReDim items(0 To CLng(rest) - 1)
            For r = 0 To UBound(items)
                items(r) = Received(channel)
            Next r
            Received = items
        Case "T"
            ReDim items(0 To CLng(Split(rest)(0)) - 1, 0 To CLng(Split(rest)(1)) - 1)
            For r = 0 To UBound(items, 1)
                For c = 0 To UBound(items, 2)
                    items(r, c) = Received(channel)
                Next c
            Next r
            Received = items
    End Select
End Function
