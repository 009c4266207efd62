' Lists the functions in the function wizard. Excel forgets their arguments' help on closing.
Option Explicit
Option Private Module

Private refused As Boolean

Public Sub XlfrpDescribe()
    Dim wasSaved As Boolean
    On Error Resume Next
    wasSaved = ThisWorkbook.Saved
    refused = False
    XlfrpDescribeEach
    ' While no workbook is open, Excel refuses to describe the macros of a hidden one.
    If refused And ThisWorkbook.IsAddin Then
        ThisWorkbook.IsAddin = False
        XlfrpDescribeEach
        ThisWorkbook.IsAddin = True
    End If
    ThisWorkbook.Saved = wasSaved
End Sub

Public Sub XlfrpDescribeOne(ByVal functionName As String, ByVal summary As String, ByVal hints As Variant)
    Dim qualified As String
    On Error GoTo Failed
    qualified = "'" & Replace(ThisWorkbook.Name, "'", "''") & "'!" & functionName
    Application.MacroOptions Macro:=qualified, Description:=summary, Category:="xlfrp"
    If IsArray(hints) Then
        Application.MacroOptions Macro:=qualified, Description:=summary, Category:="xlfrp", ArgumentDescriptions:=hints
    End If
    Exit Sub
Failed:
    refused = True
End Sub
