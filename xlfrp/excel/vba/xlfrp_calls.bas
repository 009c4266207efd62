' Turns a function's arguments into plain values, and Python's answer into cells.
Option Explicit
Option Private Module

Private Const REFUSED As Long = 513
Private Const VALUE_ERROR As Long = 2015
Private Const MOST_CELLS As Double = 1000000
' Excel can refuse a whole array for one longer text in it.
Private Const LONGEST_TEXT As Long = 255

' Every worksheet function comes through here. Only FRP_MESSAGE may answer a failure with text.
Public Function XlfrpCall(ByVal functionName As String, ByVal leading As Variant, ByVal rest As Variant) As Variant
    Dim given As Variant, answer As Variant
    On Error GoTo Failed
    given = ValuesOf(leading, rest)
    If Not XlfrpRecall(functionName, given, answer) Then
        answer = CellsOf(XlfrpAsk(functionName, given))
        XlfrpRemember functionName, given, answer
    End If
    XlfrpCall = answer
    Exit Function
Failed:
    If functionName = "FRP_MESSAGE" Then
        XlfrpCall = "xlfrp cannot calculate. " & Err.Description
    Else
        XlfrpCall = CVErr(VALUE_ERROR)
    End If
End Function

Private Function ValuesOf(ByRef leading As Variant, ByRef rest As Variant) As Variant
    Dim given() As Variant, offset As Long, total As Long, i As Long
    offset = UBound(leading) + 1
    total = offset + UBound(rest) + 1
    If total = 0 Then
        ValuesOf = Array()
        Exit Function
    End If
    ReDim given(0 To total - 1)
    For i = 0 To UBound(leading)
        given(i) = ValueOf(leading(i))
    Next i
    For i = 0 To UBound(rest)
        given(offset + i) = ValueOf(rest(i))
    Next i
    ValuesOf = given
End Function

' Errors and omitted arguments pass through as they are: Python tells them apart.
Private Function ValueOf(ByRef argument As Variant) As Variant
    If IsObject(argument) Then
        ValueOf = RangeValue(argument)
    ElseIf IsArray(argument) Then
        ValueOf = AsTable(argument)
    Else
        ValueOf = argument
    End If
End Function

Private Function RangeValue(ByVal area As Object) As Variant
    Dim used As Object
    ' Value2 would quietly give the first area alone.
    If area.Areas.Count > 1 Then
        Err.Raise REFUSED, "xlfrp", "A range has several areas: give each as an argument of its own."
    End If
    If area.Rows.Count = area.Worksheet.Rows.Count Then
        Set used = area.Worksheet.UsedRange
        Set area = area.Resize(used.Row + used.Rows.Count - 1, area.Columns.Count)
    End If
    If CDbl(area.Rows.Count) * area.Columns.Count > MOST_CELLS Then
        Err.Raise REFUSED, "xlfrp", "A range has more than a million cells: select only those in use."
    End If
    ' Value would round currency and turn dates into another type.
    RangeValue = area.Value2
End Function

' Excel and xlwings both hand over a single row with one dimension.
Private Function AsTable(ByRef items As Variant) As Variant
    Dim table() As Variant, i As Long
    If HasColumns(items) Then
        AsTable = items
        Exit Function
    End If
    ReDim table(1 To 1, 1 To UBound(items) - LBound(items) + 1)
    For i = LBound(items) To UBound(items)
        table(1, i - LBound(items) + 1) = items(i)
    Next i
    AsTable = table
End Function

Private Function HasColumns(ByRef items As Variant) As Boolean
    On Error GoTo OneDimension
    HasColumns = (UBound(items, 2) >= LBound(items, 2))
    Exit Function
OneDimension:
    HasColumns = False
End Function

Private Function CellsOf(ByVal answer As Variant) As Variant
    Dim table As Variant, r As Long, c As Long
    If Not IsArray(answer) Then
        CellsOf = CellOf(answer)
        Exit Function
    End If
    table = AsTable(answer)
    For r = LBound(table, 1) To UBound(table, 1)
        For c = LBound(table, 2) To UBound(table, 2)
            table(r, c) = Shortened(CellOf(table(r, c)))
        Next c
    Next r
    CellsOf = table
End Function

' Python sends every number as a Double, and an error as a Long that ends in Excel's number for it.
Private Function CellOf(ByVal sent As Variant) As Variant
    Select Case VarType(sent)
        Case vbDouble, vbString, vbBoolean
            CellOf = sent
        Case vbLong
            CellOf = CVErr(sent And 65535)
        Case Else
            CellOf = CVErr(VALUE_ERROR)
    End Select
End Function

Private Function Shortened(ByVal content As Variant) As Variant
    Shortened = content
    If VarType(content) = vbString Then
        If Len(content) > LONGEST_TEXT Then Shortened = Left$(content, LONGEST_TEXT - 6) & " [...]"
    End If
End Function
